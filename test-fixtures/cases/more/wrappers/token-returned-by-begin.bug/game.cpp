#include <d3d12.h>
#include <pix3.h>

struct Token { ID3D12GraphicsCommandList* list; };
Token BeginRegion(ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(list, 0, name); return Token{ list }; }
void EndRegion(Token token) { PIXEndEvent(token.list); }
void Draw(ID3D12GraphicsCommandList* list, int n) {
    const Token token = BeginRegion(list, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    EndRegion(token);
}
