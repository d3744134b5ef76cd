typedef struct { int x, y; } Point;
static void use(Point);
void draw(int count, int values[static 4])
{
    D3DPERF_BeginEvent(0, L"draw"); // expect: unclosed-event
    int table[4] = { [0] = 1, [3] = 2 };
    use((Point){ .x = 1, .y = 2 });
    struct Point* this = NULL;
    int template = _Generic(count, int: 1, default: 0);
    if (!count) return;
    D3DPERF_EndEvent();
}
