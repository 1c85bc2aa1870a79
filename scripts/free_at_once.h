/* Python puts off freeing an object that lies fifty containers deep, and queues it by its garbage
 * collector's header. mypyc asks for that even in an acyclic class, which has no such header, and
 * the memory before the object is overwritten. No chain of our objects is long enough to need it. */
#include <Python.h>

#undef Py_TRASHCAN_BEGIN
#undef Py_TRASHCAN_END
#define Py_TRASHCAN_BEGIN(object, dealloc) {
#define Py_TRASHCAN_END }
