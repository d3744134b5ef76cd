void Draw(SdkList* list, int n) {
    SdkPush(list, "Draw");
    if (n < 0) { Sdk::Fatal(); return; }
    SdkPop(list);
}
