/* Sums over the Japanese reader's tables, which are too large for the processor's cache. */
#include "kernels.h"

/* The layout of `weights.py`. */
#define SLOT_BITS 21
#define SLOT_MASK ((1 << SLOT_BITS) - 1)
#define SLOT_BYTES 3
/* That of `meanings.py`. */
#define DIMENSIONS 64
/* In both, the byte that stands for 0. */
#define ZERO 128

#define KEYS_AT_ONCE 64

static int steps_of(const uint8_t *slots, uint64_t key) {
    for (uint32_t slot = key & SLOT_MASK;; slot = (slot + 1) & SLOT_MASK) {
        const uint8_t *bytes = slots + SLOT_BYTES * slot;
        if (!bytes[2]) return 0;
        if ((bytes[0] << 8 | bytes[1]) == (uint16_t)(key >> SLOT_BITS)) return bytes[2] - ZERO;
    }
}

PyObject *add_up(PyObject *module, PyObject *const *args, Py_ssize_t count) {
    if (count != 3 || !PyBytes_Check(args[0]) || !PyList_Check(args[2])
        || PyBytes_GET_SIZE(args[0]) != SLOT_BYTES << SLOT_BITS) {
        return PyErr_Format(PyExc_TypeError, "expected a whole table, an owner and its features");
    }
    const uint8_t *slots = (uint8_t *)PyBytes_AS_STRING(args[0]);
    uint64_t owner = PyLong_AsUnsignedLongMask(args[1]), keys[KEYS_AT_ONCE];
    long total = 0;
    for (Py_ssize_t next = 0; next < PyList_GET_SIZE(args[2]);) {
        int asked = 0;
        for (; asked < KEYS_AT_ONCE && next < PyList_GET_SIZE(args[2]); asked++) {
            keys[asked] = owner + PyLong_AsUnsignedLongMask(PyList_GET_ITEM(args[2], next++));
            __builtin_prefetch(slots + SLOT_BYTES * (keys[asked] & SLOT_MASK));
        }
        while (asked) total += steps_of(slots, keys[--asked]);
    }
    return PyErr_Occurred() ? NULL : PyLong_FromLong(total);
}

static const uint8_t *row_of(PyObject *table, PyObject *number) {
    size_t row = PyLong_AsSize_t(number);
    if (row < (size_t)PyBytes_GET_SIZE(table) / DIMENSIONS) {
        return (uint8_t *)PyBytes_AS_STRING(table) + row * DIMENSIONS;
    }
    return PyErr_Occurred() ? NULL : (void *)PyErr_Format(PyExc_IndexError, "no row %zu", row);
}

PyObject *dot_rows(PyObject *module, PyObject *const *args, Py_ssize_t count) {
    if (count != 4 || !PyBytes_Check(args[0]) || !PyList_Check(args[1]) || !PyBytes_Check(args[2])) {
        return PyErr_Format(PyExc_TypeError, "expected a table, its rows, a table and its row");
    }
    const uint8_t *weights = row_of(args[2], args[3]), *vector;
    if (!weights) return NULL;
    __builtin_prefetch(weights + DIMENSIONS - 1);
    for (Py_ssize_t row = 0; row < PyList_GET_SIZE(args[1]); row++) {
        if (!(vector = row_of(args[0], PyList_GET_ITEM(args[1], row)))) return NULL;
        __builtin_prefetch(vector);
        __builtin_prefetch(vector + DIMENSIONS - 1);
    }
    long total = 0;
    for (Py_ssize_t row = 0; row < PyList_GET_SIZE(args[1]); row++) {
        if (!(vector = row_of(args[0], PyList_GET_ITEM(args[1], row)))) return NULL;
        int product = 0;
        for (int at = 0; at < DIMENSIONS; at++) product += (vector[at] - ZERO) * (weights[at] - ZERO);
        total += product;
    }
    return PyLong_FromLong(total);
}
