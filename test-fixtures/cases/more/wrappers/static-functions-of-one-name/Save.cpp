static int depth;
static void Begin() { ++depth; }
static void End() { --depth; }
void Save(bool failed) {
    Begin();
    if (failed) return;
    End();
}
