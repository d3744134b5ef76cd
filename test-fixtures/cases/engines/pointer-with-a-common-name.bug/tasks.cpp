void Finish(void (*end)()) {
    Flush();
    end();
}
