/* Loops that know nothing of Japanese. They need GCC or Clang.
 * Each has a slower twin in Python, which _native.pyi names. */
#pragma once

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdbool.h>
#include <stdint.h>

extern PyTypeObject EmbeddingType;
extern PyTypeObject EncoderType;
extern PyTypeObject LatticeType;
extern PyTypeObject LayersType;
extern PyTypeObject MakerType;

PyObject *add_up(PyObject *module, PyObject *const *args, Py_ssize_t count);
PyObject *dot_rows(PyObject *module, PyObject *const *args, Py_ssize_t count);
PyObject *hash_of(PyObject *module, PyObject *name);
PyObject *in_huge_pages(PyObject *module, PyObject *data);
PyObject *line_of(PyObject *module, PyObject *const *args, Py_ssize_t count);

void prepare_hashes(void);

#define CACHE_LINE 64
#define HUGE_PAGE ((uintptr_t)1 << 21)
/* For memory that is not yet touched. Gives the start of the first such page. */
char *ask_for_huge_pages(char *memory, size_t size);
