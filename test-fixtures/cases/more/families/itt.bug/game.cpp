#include <ittnotify.h>

extern __itt_domain* g_domain;
void Step(__itt_string_handle* name, int n) {
    __itt_task_begin(g_domain, __itt_null, __itt_null, name); // expect: unclosed-event
    if (n == 0) return;
    __itt_task_end(g_domain);
}
