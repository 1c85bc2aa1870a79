/* Writes an object's attributes as the fields of a protobuf message, and builds no message. */
#include "kernels.h"

#define MOST_FIELDS 16
#define LONGEST_VARINT 10
#define FIRST_ROOM 4096

enum { VARINT = 0, DOUBLE = 1, DELIMITED = 2 };

typedef struct Encoder Encoder;
/* A delimited field is a string, or with `items` a sequence of messages. */
typedef struct { PyObject *name; unsigned number, wire_type; Encoder *items; } Field;
struct Encoder { PyObject_HEAD int count; Field fields[MOST_FIELDS]; };

typedef struct { uint8_t *bytes; size_t size, room; } Output;

static bool make_room(Output *output, size_t more) {
    if (output->size + more <= output->room) return true;
    size_t room = 2 * output->size + more + FIRST_ROOM;
    uint8_t *moved = PyMem_Realloc(output->bytes, room);
    if (!moved) return PyErr_NoMemory();
    *output = (Output){moved, output->size, room};
    return true;
}

static size_t write_varint(uint8_t *bytes, uint64_t value) {
    size_t size = 0;
    for (; value > 0x7F; value >>= 7) bytes[size++] = value | 0x80;
    bytes[size] = value;
    return size + 1;
}

static void add_varint(Output *output, uint64_t value) {
    output->size += write_varint(output->bytes + output->size, value);
}

/* Leaves room for a number, and for so many bytes after it. */
static bool add_tag(Output *output, const Field *field, size_t more) {
    if (!make_room(output, 2 * LONGEST_VARINT + more)) return false;
    add_varint(output, field->number << 3 | field->wire_type);
    return true;
}

static bool add_integer(Output *output, const Field *field, PyObject *value) {
    uint64_t number = PyLong_AsUnsignedLongLong(value);
    if (number == UINT64_MAX && PyErr_Occurred()) return false;
    if (number && !add_tag(output, field, 0)) return false;
    if (number) add_varint(output, number);
    return true;
}

static bool add_double(Output *output, const Field *field, PyObject *value) {
    union { double number; uint64_t bits; } both = {PyFloat_AsDouble(value)};
    if (both.number == -1 && PyErr_Occurred()) return false;
    if (both.bits && !add_tag(output, field, 0)) return false;
    for (int shift = 0; both.bits && shift < 64; shift += 8) output->bytes[output->size++] = both.bits >> shift;
    return true;
}

static bool add_string(Output *output, const Field *field, PyObject *value) {
    Py_ssize_t size;
    const char *text = PyUnicode_AsUTF8AndSize(value, &size);
    if (!text || !size) return text;
    if (!add_tag(output, field, size)) return false;
    add_varint(output, size);
    memcpy(output->bytes + output->size, text, size);
    output->size += size;
    return true;
}

static bool add_fields(Output *output, const Encoder *encoder, PyObject *record);

/* Its length comes first but is known last, and nearly always takes one byte. */
static bool add_message(Output *output, const Field *field, PyObject *record) {
    if (!add_tag(output, field, 0)) return false;
    size_t start = ++output->size;
    if (!add_fields(output, field->items, record) || !make_room(output, LONGEST_VARINT)) return false;
    uint8_t length[LONGEST_VARINT], *body = output->bytes + start;
    size_t size = output->size - start, more = write_varint(length, size) - 1;
    if (more) memmove(body + more, body, size);
    memcpy(body - 1, length, more + 1);
    output->size += more;
    return true;
}

static bool add_messages(Output *output, const Field *field, PyObject *value) {
    PyObject *records = PySequence_Tuple(value);
    bool is_sound = records;
    for (Py_ssize_t at = 0; is_sound && at < PyTuple_GET_SIZE(records); at++) {
        is_sound = add_message(output, field, PyTuple_GET_ITEM(records, at));
    }
    Py_XDECREF(records);
    return is_sound;
}

static bool add_fields(Output *output, const Encoder *encoder, PyObject *record) {
    bool is_sound = true;
    for (const Field *field = encoder->fields; is_sound && field < encoder->fields + encoder->count; field++) {
        PyObject *value = PyObject_GetAttr(record, field->name);
        if (!value) return false;
        is_sound = field->items ? add_messages(output, field, value)
                 : field->wire_type == VARINT ? add_integer(output, field, value)
                 : field->wire_type == DOUBLE ? add_double(output, field, value)
                 : add_string(output, field, value);
        Py_DECREF(value);
    }
    return is_sound;
}

static PyObject *encoder_encode(Encoder *self, PyObject *record) {
    Output output = {0};
    bool is_sound = add_fields(&output, self, record);
    PyObject *bytes = is_sound ? PyBytes_FromStringAndSize((char *)output.bytes, output.size) : NULL;
    PyMem_Free(output.bytes);
    return bytes;
}

static bool take_field(Encoder *self, PyObject *described) {
    Field field;
    PyObject *items;
    if (!PyArg_Parse(described, "(UIIO)", &field.name, &field.number, &field.wire_type, &items)) return false;
    bool is_repeated = Py_IS_TYPE(items, &EncoderType) && field.wire_type == DELIMITED;
    if (self->count == MOST_FIELDS || field.wire_type > DELIMITED || !(is_repeated || items == Py_None)) {
        return PyErr_Format(PyExc_ValueError, "cannot encode the field %U", field.name);
    }
    Py_INCREF(field.name);
    PyUnicode_InternInPlace(&field.name);
    field.items = is_repeated ? (Encoder *)Py_NewRef(items) : NULL;
    self->fields[self->count++] = field;
    return true;
}

static PyObject *encoder_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    PyObject *fields;
    if (!PyArg_ParseTuple(args, "O!", &PyList_Type, &fields)) return NULL;
    Encoder *self = (Encoder *)type->tp_alloc(type, 0);
    for (Py_ssize_t at = 0; self && at < PyList_GET_SIZE(fields); at++) {
        if (!take_field(self, PyList_GET_ITEM(fields, at))) Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static void encoder_free(Encoder *self) {
    for (Field *field = self->fields; field < self->fields + self->count; field++) {
        Py_DECREF(field->name);
        Py_XDECREF(field->items);
    }
    Py_TYPE(self)->tp_free(self);
}

static PyMethodDef methods[] = {
    {"encode", (PyCFunction)encoder_encode, METH_O},
    {NULL},
};

PyTypeObject EncoderType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "tts_frontend.kernels._native.Encoder",
    .tp_basicsize = sizeof(Encoder),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = encoder_new,
    .tp_dealloc = (destructor)encoder_free,
    .tp_methods = methods,
};
