#include "kernels.h"

static PyMethodDef functions[] = {
    {"add_up", (PyCFunction)(void (*)(void))add_up, METH_FASTCALL},
    {"dot_rows", (PyCFunction)(void (*)(void))dot_rows, METH_FASTCALL},
    {"hash_of", hash_of, METH_O},
    {"in_huge_pages", in_huge_pages, METH_O},
    {"line_of", (PyCFunction)(void (*)(void))line_of, METH_FASTCALL},
    {NULL},
};

static struct PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, .m_name = "_native", .m_size = -1, .m_methods = functions};

PyMODINIT_FUNC PyInit__native(void) {
    PyTypeObject *types[] = {&EmbeddingType, &EncoderType, &LatticeType, &LayersType, &MakerType};
    prepare_hashes();
    PyObject *module = PyModule_Create(&definition);
    for (size_t at = 0; module && at < sizeof types / sizeof *types; at++) {
        if (PyModule_AddType(module, types[at]) < 0) Py_CLEAR(module);
    }
    return module;
}
