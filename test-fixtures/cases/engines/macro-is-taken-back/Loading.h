#define Finish(done) if (done) return
inline void Load(bool isLoaded) {
    Finish(isLoaded);
    ReadFiles();
}
#undef Finish

void Finish(bool waits);
