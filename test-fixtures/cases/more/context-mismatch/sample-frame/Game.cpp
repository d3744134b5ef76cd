#include "Game.h"
#include <pix3.h>

void Game::Clear() {
    auto list = m_resources->GetCommandList();
    PIXBeginEvent(list, PIX_COLOR_DEFAULT, L"Clear");
    PIXEndEvent(list);
}
void Game::Render() {
    m_resources->Prepare();
    Clear();

    auto list = m_resources->GetCommandList();
    PIXBeginEvent(list, PIX_COLOR_DEFAULT, L"Render");
    list->DrawInstanced(3, 1, 0, 0);
    PIXEndEvent(list);

    PIXBeginEvent(m_resources->GetCommandQueue(), PIX_COLOR_DEFAULT, L"Present");
    m_resources->Present();
    PIXEndEvent(m_resources->GetCommandQueue());
}
