import { expect, test } from 'vitest';
import { projectOf } from '../support/lint';

function messagesOf(code) {
  const { diagnostics } = projectOf({ 'game.cpp': code }).report();
  return diagnostics.map(({ message }) => message);
}

test("a number that selects one of an object's lists does not name the context", () => {
  const code = `struct Context {
      void Begin(int index) { PIXBeginEvent(lists[index], 0, "Pass"); }
      void End(int index) { PIXEndEvent(lists[index]); }
      ID3D12GraphicsCommandList* lists[4];
    };
    void Draw(Context& graphics, bool isEmpty) {
      graphics.Begin(0);
      if (isEmpty) return;
      graphics.End(0);
    }`;
  expect(messagesOf(code)).toEqual(['event "Pass" on graphics is still open at the return on line 8']);
});

test('a macro that leaves its scope object unnamed is named as the cause', () => {
  const code = `struct Tracer {
      Tracer(const char* name) { PIXBeginEvent(0, name); }
      ~Tracer() { PIXEndEvent(); }
    };
    #define TRACE(name) Tracer(name)
    void Draw() {
      TRACE("Draw");
      DrawScene();
    }`;
  expect(messagesOf(code)).toEqual([
    'event "Draw" ends at once: its scope object is an unnamed temporary in the macro TRACE',
  ]);
});
