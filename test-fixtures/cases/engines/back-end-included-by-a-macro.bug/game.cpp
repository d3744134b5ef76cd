#include BACK_END_HEADER(Context)

void Draw(Context& context, bool skip) {
    context.PushLabel("Draw"); // expect: unclosed-event
    if (skip) return;
    context.PopLabel();
}
