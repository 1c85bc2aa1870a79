/* A small convolutional network over a sequence, in one call. On so little data, numpy spends
 * far longer on its calls than on their arithmetic. */
#include "kernels.h"

#include <math.h>

/* A weight matrix comes in panels of so many columns, of which so many rows are summed at once. */
#define PANEL 16
#define BLOCK 5
#define LAYERS 3

typedef struct { Py_buffer weights, bias; int reach, inputs, outputs; } Layer;

typedef struct {
    PyObject_HEAD
    Py_buffer classes, offsets;
    Layer layers[LAYERS];
    int width, columns, leading;
    double most_score;
} Layers;

/* `rows` has margins of zeros, so each row's window is simply the memory around it. It is a macro
 * since vectors must be just as wide as a processor's, or the sums do not stay in its registers. */
#define DEFINE_MULTIPLY(name, LANES) \
static void name(const Layer *layer, const float *rows, float *results, Py_ssize_t length) { \
    typedef float Vector __attribute__((vector_size(LANES * sizeof(float)), aligned(4), may_alias)); \
    enum { VECTORS = PANEL / LANES }; \
    const int width = layer->inputs, window = (2 * layer->reach + 1) * width; \
    for (int column = 0; column < layer->outputs; column += PANEL) { \
        const Vector *weights = (Vector *)((float *)layer->weights.buf + column * window); \
        const Vector *bias = (Vector *)((float *)layer->bias.buf + column); \
        for (Py_ssize_t first = 0; first < length; first += BLOCK) { \
            const float *seen = rows + (first - layer->reach) * width; \
            Vector sums[BLOCK * VECTORS]; \
            EACH_SUM sums[sum] = bias[sum % VECTORS]; \
            for (int at = 0; at < window; at++) { \
                EACH_SUM sums[sum] += weights[at * VECTORS + sum % VECTORS] * seen[sum / VECTORS * width + at]; \
            } \
            EACH_SUM if (first + sum / VECTORS < length) { \
                float *row = results + (first + sum / VECTORS) * layer->outputs; \
                ((Vector *)(row + column))[sum % VECTORS] = sums[sum]; \
            } \
        } \
    } \
}
#define EACH_SUM _Pragma("GCC unroll 32") for (int sum = 0; sum < BLOCK * VECTORS; sum++)

typedef void Multiply(const Layer *layer, const float *rows, float *results, Py_ssize_t length);

DEFINE_MULTIPLY(multiply_by_4, 4)
#if defined(__x86_64__)
__attribute__((target("avx2,fma"))) DEFINE_MULTIPLY(multiply_by_8, 8)
__attribute__((target("avx512f"))) DEFINE_MULTIPLY(multiply_by_16, 16)
#endif

static Multiply *widest_multiply(void) {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx512f")) return multiply_by_16;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return multiply_by_8;
#endif
    return multiply_by_4;
}

/* The first layer is rectified, the second is rectified and added to it, and the last is plain. */
static void run(const Layer *layers, float *const *rows, Py_ssize_t length) {
    Multiply *multiply = widest_multiply();
    for (int number = 0; number < LAYERS; number++) {
        const float *given = rows[number];
        float *results = rows[number + 1];
        multiply(&layers[number], given, results, length);
        Py_ssize_t count = number < LAYERS - 1 ? length * layers[number].outputs : 0;
        for (Py_ssize_t at = 0; at < count; at++) results[at] = results[at] > 0 ? results[at] : 0;
        for (Py_ssize_t at = 0; number && at < count; at++) results[at] += given[at];
    }
}

static bool add_row(float *restrict sum, const Py_buffer *table, size_t number, int width) {
    if (number >= table->len / (width * sizeof(float))) {
        return PyErr_Format(PyExc_IndexError, "the network has no row %zu", number);
    }
    const float *restrict row = (float *)table->buf + number * width;
    for (int at = 0; at < width; at++) sum[at] += row[at];
    return true;
}

static bool fill_row(const Layers *self, float *row, PyObject *embedded, PyObject *class) {
    Py_ssize_t size = self->width * sizeof(float);
    if (!PyBytes_Check(embedded) || PyBytes_GET_SIZE(embedded) != size) {
        return PyErr_Format(PyExc_TypeError, "expected a row of floats");
    }
    memcpy(row, PyBytes_AS_STRING(embedded), size);
    size_t number = PyLong_AsSize_t(class);
    return !PyErr_Occurred() && add_row(row, &self->classes, number, self->width);
}

/* For each row, a tuple of its leading columns' odds; and every column's log odds, as doubles. */
static PyObject *to_odds(const Layers *self, const float *scores, PyObject *classes) {
    Py_ssize_t length = PyList_GET_SIZE(classes);
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, length * self->columns * sizeof(double));
    PyObject *rows = bytes ? PyList_New(length) : NULL;
    for (Py_ssize_t row = 0; rows && row < length; row++) {
        size_t class = PyLong_AsSize_t(PyList_GET_ITEM(classes, row));
        const double *offsets = (double *)self->offsets.buf + class * self->columns;
        const float *own = scores + row * self->layers[LAYERS - 1].outputs, most = self->most_score;
        double *logs = (double *)PyBytes_AS_STRING(bytes) + row * self->columns;
        for (int at = 0; at < self->columns; at++) {
            logs[at] = offsets[at] + Py_MAX(Py_MIN(own[at], most), -most);
        }
        PyObject *odds = PyTuple_New(self->leading);
        PyList_SET_ITEM(rows, row, odds);
        for (int at = 0; odds && at < self->leading; at++) {
            PyTuple_SET_ITEM(odds, at, PyFloat_FromDouble(exp(logs[at])));
        }
        if (PyErr_Occurred()) Py_CLEAR(rows);
    }
    PyObject *both = rows ? PyTuple_Pack(2, rows, bytes) : NULL;
    Py_XDECREF(rows);
    Py_XDECREF(bytes);
    return both;
}

static PyObject *layers_odds(Layers *self, PyObject *const *args, Py_ssize_t count) {
    if (count != 2 || !PyList_Check(args[0]) || !PyList_Check(args[1])
        || PyList_GET_SIZE(args[0]) != PyList_GET_SIZE(args[1])) {
        return PyErr_Format(PyExc_TypeError, "expected two lists of one length");
    }
    Py_ssize_t length = PyList_GET_SIZE(args[0]), starts[LAYERS + 1], size = 0;
    for (int at = 0; at < LAYERS; at++) {
        const Layer *layer = &self->layers[at];
        starts[at] = size + layer->reach * layer->inputs;
        size += (length + BLOCK + 2 * layer->reach) * layer->inputs;
    }
    starts[LAYERS] = size;
    float *memory = PyMem_Calloc(size + length * self->layers[LAYERS - 1].outputs, sizeof(float));
    if (!memory) return PyErr_NoMemory();
    float *rows[LAYERS + 1];
    for (int at = 0; at <= LAYERS; at++) rows[at] = memory + starts[at];
    for (Py_ssize_t at = 0; at < length; at++) {
        char *inputs = (char *)PyList_GET_ITEM(args[0], at);
        size_t bytes = sizeof(PyBytesObject) + self->width * sizeof(float);
        for (size_t offset = 0; offset < bytes; offset += CACHE_LINE) __builtin_prefetch(inputs + offset);
    }
    bool is_sound = true;
    for (Py_ssize_t at = 0; is_sound && at < length; at++) {
        PyObject *inputs = PyList_GET_ITEM(args[0], at), *class = PyList_GET_ITEM(args[1], at);
        is_sound = fill_row(self, rows[0] + at * self->width, inputs, class);
    }
    if (is_sound) run(self->layers, rows, length);
    PyObject *odds = is_sound ? to_odds(self, rows[LAYERS], args[1]) : NULL;
    PyMem_Free(memory);
    return odds;
}

static bool has_sound_shapes(Layers *self) {
    int inputs = self->width;
    for (Layer *layer = self->layers; layer < self->layers + LAYERS; layer++) {
        layer->inputs = inputs;
        layer->outputs = inputs = layer->bias.len / sizeof(float);
        Py_ssize_t bytes = layer->bias.len * (2 * layer->reach + 1) * layer->inputs;
        if (layer->reach < 0 || layer->outputs % PANEL || layer->weights.len != bytes) return false;
    }
    return self->width > 0 && self->layers[1].inputs == self->layers[1].outputs
           && self->leading <= self->columns && self->columns <= inputs
           && self->offsets.len * self->width == 2 * self->classes.len * self->columns;
}

static PyObject *layers_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    Layers *self = (Layers *)type->tp_alloc(type, 0);
    if (!self) return NULL;
    Layer *layers = self->layers;
    bool is_sound = PyArg_ParseTuple(
        args, "y*i((y*y*i)(y*y*i)(y*y*i))y*iid", &self->classes, &self->width,
        &layers[0].weights, &layers[0].bias, &layers[0].reach,
        &layers[1].weights, &layers[1].bias, &layers[1].reach,
        &layers[2].weights, &layers[2].bias, &layers[2].reach,
        &self->offsets, &self->columns, &self->leading, &self->most_score);
    if (is_sound && !has_sound_shapes(self)) {
        is_sound = PyErr_Format(PyExc_ValueError, "the network's arrays do not fit one another");
    }
    if (!is_sound) Py_CLEAR(self);
    return (PyObject *)self;
}

static void layers_free(Layers *self) {
    PyBuffer_Release(&self->classes);
    PyBuffer_Release(&self->offsets);
    for (int at = 0; at < LAYERS; at++) {
        PyBuffer_Release(&self->layers[at].weights);
        PyBuffer_Release(&self->layers[at].bias);
    }
    Py_TYPE(self)->tp_free(self);
}

static PyMethodDef methods[] = {
    {"odds", (PyCFunction)(void (*)(void))layers_odds, METH_FASTCALL},
    {NULL},
};

PyTypeObject LayersType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "tts_frontend.kernels._native.Layers",
    .tp_basicsize = sizeof(Layers),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = layers_new,
    .tp_dealloc = (destructor)layers_free,
    .tp_methods = methods,
};
