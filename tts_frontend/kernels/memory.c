/* A table that is read at random is far quicker in huge pages, where a system has them. */
#include "kernels.h"

#if defined(__linux__)
#include <sys/mman.h>
#endif

char *ask_for_huge_pages(char *memory, size_t size) {
    uintptr_t start = ((uintptr_t)memory + HUGE_PAGE - 1) & -HUGE_PAGE;
#if defined(MADV_HUGEPAGE)
    uintptr_t end = ((uintptr_t)memory + size) & -HUGE_PAGE;
    if (start < end) madvise((void *)start, end - start, MADV_HUGEPAGE);
#endif
    return (char *)start;
}

PyObject *in_huge_pages(PyObject *module, PyObject *data) {
    char *bytes;
    Py_ssize_t size;
    if (PyBytes_AsStringAndSize(data, &bytes, &size) < 0) return NULL;
    PyObject *copy = PyBytes_FromStringAndSize(NULL, size);
    if (copy) {
        ask_for_huge_pages(PyBytes_AS_STRING(copy), size);
        memcpy(PyBytes_AS_STRING(copy), bytes, size);
    }
    return copy;
}
