void Draw(SdkList* list, int n) {
    SdkPush(list, "Draw"); // expect: unclosed-event
    if (n < 0) { Sdk::Fatal(); return; }
    if (n == 0) return;
    SdkPop(list);
}
