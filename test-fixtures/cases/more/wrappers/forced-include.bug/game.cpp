void Draw(Gpu& gpu, int n) {
    gpu.Open("Draw"); // expect: unclosed-event
    if (n == 0) return;
    gpu.Shut();
}
