/* Hashes of short strings, and the tables that are keyed by them. zlib's CRC is the same, but its
 * call costs more than a word's few bytes do. */
#include "kernels.h"

#define CRC_POLYNOMIAL 0xEDB88320
/* That of `weights.hash_of`. */
#define BACKWARD_SHIFT 12
/* The layout of `hashed.py`. */
#define KEY_START '\n'
#define KEY_END '\x01'
#define OFFSET_BYTES 4

static uint32_t crc_steps[256];

void prepare_hashes(void) {
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
        crc_steps[byte] = crc;
    }
}

static uint32_t with_byte(uint32_t crc, uint8_t byte) { return crc >> 8 ^ crc_steps[(uint8_t)crc ^ byte]; }

PyObject *hash_of(PyObject *module, PyObject *name) {
    PyObject *data = PyUnicode_AsUTF8String(name);
    if (!data) return NULL;
    const char *bytes = PyBytes_AS_STRING(data);
    uint32_t forward = UINT32_MAX, backward = UINT32_MAX;
    for (Py_ssize_t at = 0, size = PyBytes_GET_SIZE(data); at < size; at++) {
        forward = with_byte(forward, bytes[at]);
        backward = with_byte(backward, bytes[size - 1 - at]);
    }
    Py_DECREF(data);
    return PyLong_FromUnsignedLongLong(~forward + ((uint64_t)~backward << BACKWARD_SHIFT));
}

static size_t number_at(const uint8_t *table, size_t place) {
    const uint8_t *bytes = table + OFFSET_BYTES * place;
    return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static PyObject *line_in_bucket(const char *at, const char *end, const char *key, Py_ssize_t size) {
    while (at < end) {
        const char *start = at + 1, *next = memchr(start, KEY_START, end - start);
        at = next ? next : end;
        if (at - start > size && start[size] == KEY_END && !memcmp(start, key, size)) {
            return PyUnicode_DecodeUTF8(start + size + 1, at - start - size - 1, NULL);
        }
    }
    Py_RETURN_NONE;
}

static PyObject *line_in_table(const uint8_t *table, size_t length, const char *key, Py_ssize_t size) {
    uint32_t crc = with_byte(UINT32_MAX, KEY_START);
    for (Py_ssize_t at = 0; at < size; at++) crc = with_byte(crc, key[at]);
    crc = ~with_byte(crc, KEY_END);
    size_t buckets = length < 2 * OFFSET_BYTES ? 0 : number_at(table, 0);
    if (buckets && buckets <= length / OFFSET_BYTES - 2) {
        size_t start = number_at(table, crc % buckets + 1), end = number_at(table, crc % buckets + 2);
        if (start <= end && end <= length) {
            return line_in_bucket((char *)table + start, (char *)table + end, key, size);
        }
    }
    return PyErr_Format(PyExc_ValueError, "a table of the models is damaged; install them again");
}

PyObject *line_of(PyObject *module, PyObject *const *args, Py_ssize_t count) {
    if (count != 2) return PyErr_Format(PyExc_TypeError, "expected a table and a key");
    Py_buffer table;
    if (PyObject_GetBuffer(args[0], &table, PyBUF_SIMPLE) < 0) return NULL;
    PyObject *key = PyUnicode_AsUTF8String(args[1]), *line = NULL;
    if (key) line = line_in_table(table.buf, table.len, PyBytes_AS_STRING(key), PyBytes_GET_SIZE(key));
    Py_XDECREF(key);
    PyBuffer_Release(&table);
    return line;
}
