/* Sums the rows that some names stand for. A dict would wait for memory four times a name, and
 * this asks for all their slots at once, and then for all their rows. */
#include "kernels.h"

#define MOST_NAMES 32
#define FLOATS_A_LINE (CACHE_LINE / sizeof(float))

/* A name is known by its hash alone. Row 0 is for all other names, and marks an empty slot. */
typedef struct { Py_hash_t hash; uint32_t row; } Slot;

typedef struct {
    PyObject_HEAD
    Py_buffer rows;
    Slot *slots;
    size_t mask;
    Py_ssize_t width;
} Embedding;

static Slot *slot_of(const Embedding *self, Py_hash_t hash) {
    size_t at = hash & self->mask;
    while (self->slots[at].row && self->slots[at].hash != hash) at = (at + 1) & self->mask;
    return &self->slots[at];
}

static bool hash_name(PyObject *name, Py_hash_t *hash) {
    *hash = PyUnicode_CheckExact(name) ? PyObject_Hash(name) : -1;
    return *hash != -1 || PyErr_Format(PyExc_TypeError, "expected a str");
}

static PyObject *embedding_sum(Embedding *self, PyObject *names) {
    if (!PyList_Check(names) || PyList_GET_SIZE(names) > MOST_NAMES) {
        return PyErr_Format(PyExc_TypeError, "expected a list of up to %d names", MOST_NAMES);
    }
    const Py_ssize_t count = PyList_GET_SIZE(names), width = self->width;
    Py_hash_t hashes[MOST_NAMES];
    const float *rows[MOST_NAMES];
    for (int at = 0; at < count; at++) {
        if (!hash_name(PyList_GET_ITEM(names, at), &hashes[at])) return NULL;
        __builtin_prefetch(&self->slots[hashes[at] & self->mask]);
    }
    for (int at = 0; at < count; at++) {
        rows[at] = (float *)self->rows.buf + slot_of(self, hashes[at])->row * width;
        for (int column = 0; column < width; column += FLOATS_A_LINE) __builtin_prefetch(rows[at] + column);
        __builtin_prefetch(rows[at] + width - 1);
    }
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, width * sizeof(float));
    if (!bytes) return NULL;
    float *restrict sum = memset(PyBytes_AS_STRING(bytes), 0, width * sizeof(float));
    for (int at = 0; at < count; at++) {
        for (int column = 0; column < width; column++) sum[column] += rows[at][column];
    }
    return bytes;
}

static bool add_names(Embedding *self, PyObject *names) {
    size_t count = PyList_GET_SIZE(names);
    self->width = self->rows.len / sizeof(float) / (count + 1);
    if (!self->width || self->width * sizeof(float) * (count + 1) != (size_t)self->rows.len) {
        return PyErr_Format(PyExc_ValueError, "expected a row for each name, and one before them");
    }
    while (self->mask < 2 * count) self->mask = 2 * self->mask + 1;
    if (!(self->slots = PyMem_Calloc(self->mask + 1, sizeof(Slot)))) return PyErr_NoMemory();
    for (size_t at = 0; at < count; at++) {
        Py_hash_t hash;
        if (!hash_name(PyList_GET_ITEM(names, at), &hash)) return false;
        *slot_of(self, hash) = (Slot){hash, at + 1};
    }
    return true;
}

static PyObject *embedding_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    Embedding *self = (Embedding *)type->tp_alloc(type, 0);
    PyObject *names;
    if (self && !(PyArg_ParseTuple(args, "O!y*", &PyList_Type, &names, &self->rows) && add_names(self, names))) {
        Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static void embedding_free(Embedding *self) {
    PyBuffer_Release(&self->rows);
    PyMem_Free(self->slots);
    Py_TYPE(self)->tp_free(self);
}

static PyMethodDef methods[] = {
    {"sum", (PyCFunction)embedding_sum, METH_O},
    {NULL},
};

PyTypeObject EmbeddingType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "tts_frontend.kernels._native.Embedding",
    .tp_basicsize = sizeof(Embedding),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = embedding_new,
    .tp_dealloc = (destructor)embedding_free,
    .tp_methods = methods,
};
