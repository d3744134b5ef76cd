int step(int);
int upload(void) {
    int result = 0;
    D3DPERF_BeginEvent(0, L"outer");
    if (!step(0)) goto out;
    D3DPERF_BeginEvent(0, L"inner"); // expect: unclosed-event
    if (!step(1)) goto out;
    result = 1;
out_inner:
    D3DPERF_EndEvent();
out:
    D3DPERF_EndEvent();
    return result;
}
