/* Tells the compiler which of mypyc's helpers are seldom called: those for errors, and for
 * integers beyond a machine word. It then moves their callers' code out of the way, and the rest
 * fits the processor's cache. The declarations are those of the mypy that pyproject.toml pins. */
#include <Python.h>
#include <stdbool.h>

#define COLD __attribute__((cold))

COLD void CPy_AddTraceback(const char *, const char *, int, PyObject *);
COLD void CPy_AttributeError(
    const char *, const char *, const char *, const char *, int, PyObject *);
COLD void CPy_TypeError(const char *, PyObject *);
COLD void CPy_TypeErrorTraceback(
    const char *, const char *, int, PyObject *, const char *, PyObject *);
COLD void CPyError_OutOfMemory(void);
COLD void CPyTagged_DecRef(size_t);
COLD void CPyTagged_IncRef(size_t);
COLD bool CPyTagged_IsEq_(size_t, size_t);
COLD bool CPyTagged_IsLt_(size_t, size_t);
COLD size_t CPyTagged_Add_(size_t, size_t);
COLD size_t CPyTagged_Subtract_(size_t, size_t);

#undef COLD
