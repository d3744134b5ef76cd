void Draw(Gpu& gpu, int n) {
    gpu.Open("Draw");
    gpu.Shut();
}
