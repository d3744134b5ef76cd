#define BIND(function, backEnd) table->function = backEnd##_##function;

void Fill(Table* table) {
    BIND(PushDebugGroup, Null)
    BIND(PopDebugGroup, Null)
}

void Draw(Table* table, bool isEmpty) {
    table->PushDebugGroup(1, 2, 3, "Draw");
    if (isEmpty) return;
    table->PopDebugGroup();
}
