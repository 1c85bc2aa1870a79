/* Makes a named tuple, or a dataclass with slots, from all its fields and runs none of its code. */
#include "kernels.h"

#include <structmember.h>

#define MOST_FIELDS 16

typedef struct {
    PyObject_HEAD
    vectorcallfunc call;
    PyTypeObject *made;
    Py_ssize_t fields, offsets[MOST_FIELDS];
} Maker;

static bool is_tuple(const Maker *self) {
    return PyType_HasFeature(self->made, Py_TPFLAGS_TUPLE_SUBCLASS);
}

static PyObject *make(PyObject *maker, PyObject *const *values, size_t flags, PyObject *keywords) {
    Maker *self = (Maker *)maker;
    if (keywords || PyVectorcall_NARGS(flags) != self->fields) {
        return PyErr_Format(PyExc_TypeError, "expected all %zd fields, in order", self->fields);
    }
    PyObject *record = self->made->tp_alloc(self->made, is_tuple(self) ? self->fields : 0);
    bool holds_containers = false;
    for (Py_ssize_t at = 0; record && at < self->fields; at++) {
        *(PyObject **)((char *)record + self->offsets[at]) = Py_NewRef(values[at]);
        holds_containers |= PyType_IS_GC(Py_TYPE(values[at]));
    }
    /* Strings and numbers make no cycle, so the garbage collector need not walk it. */
    if (record && !holds_containers) PyObject_GC_UnTrack(record);
#if PY_VERSION_HEX >= 0x030E0000
    if (record && is_tuple(self)) ((PyTupleObject *)record)->ob_hash = -1;
#endif
    return record;
}

static bool add_field(Maker *self, PyObject *name) {
    if (is_tuple(self) && self->fields < MOST_FIELDS) {
        self->offsets[self->fields] = offsetof(PyTupleObject, ob_item) + self->fields * sizeof name;
        return ++self->fields;
    }
    PyObject *slot = PyObject_GetAttr((PyObject *)self->made, name);
    if (!slot) return false;
    bool is_slot = Py_IS_TYPE(slot, &PyMemberDescr_Type) && PyDescr_TYPE(slot) == self->made
                   && ((PyMemberDescrObject *)slot)->d_member->type == T_OBJECT_EX;
    bool fits = is_slot && self->fields < MOST_FIELDS;
    if (fits) self->offsets[self->fields++] = ((PyMemberDescrObject *)slot)->d_member->offset;
    Py_DECREF(slot);
    return fits || PyErr_Format(PyExc_TypeError, "%R is not one of a few slots", name);
}

static PyObject *maker_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    PyObject *made, *names;
    if (!PyArg_ParseTuple(args, "O!O!", &PyType_Type, &made, &PyTuple_Type, &names)) return NULL;
    Maker *self = (Maker *)type->tp_alloc(type, 0);
    if (!self) return NULL;
    self->call = make;
    self->made = (PyTypeObject *)Py_NewRef(made);
    for (Py_ssize_t at = 0; self && at < PyTuple_GET_SIZE(names); at++) {
        if (!add_field(self, PyTuple_GET_ITEM(names, at))) Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static void maker_free(Maker *self) {
    Py_XDECREF(self->made);
    Py_TYPE(self)->tp_free(self);
}

PyTypeObject MakerType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "tts_frontend.kernels._native.Maker",
    .tp_basicsize = sizeof(Maker),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_VECTORCALL,
    .tp_vectorcall_offset = offsetof(Maker, call),
    .tp_call = PyVectorcall_Call,
    .tp_new = maker_new,
    .tp_dealloc = (destructor)maker_free,
};
