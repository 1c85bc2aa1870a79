/* The cheapest path through a text's words, from MeCab's own files and with its own result.
 *
 * The time goes in waiting for memory. So the trie is walked from every character at once, and the
 * paths that end at a place lie in one array, which lets the processor fetch for many together.
 */
#include "kernels.h"

#define LONGEST_TEXT 4096
/* MeCab makes no unknown word of a longer run of one class. */
#define LONGEST_RUN 25
#define CLASSES 18
#define CLASSIFIED_CHARACTERS 0xFFFF
/* Words that start at one place often share a context, so a few results are remembered. */
#define RECENT 16
/* The costs among so many of the commonest contexts are copied close together. */
#define FREQUENT 1024
#define LINES_OF_A_WORD 3
#define NONE (-1)

typedef struct { int32_t base; uint32_t check; } Branch;
/* In UniDic, an entry has the same context on both sides. */
typedef struct { uint16_t context, same_context, pos; int16_t cost; uint32_t row, unused; } Entry;
typedef struct { uint32_t classes : CLASSES, main : 8, length : 4, groups : 1, invoked : 1; } Class;

/* The entries of one spelling, at one place in the text. */
typedef struct { const Entry *entries; int count, end, next; } Span;
typedef struct { const Entry *entry; int start, end, before; } Node;
/* A path's cost and last node. `rank` is its context's place among the frequent ones, or NONE. */
typedef struct { int32_t cost, node; int16_t context, rank; } Path;

typedef struct {
    Class class;
    int byte, run, last_span;
    /* The paths that end before it. */
    int first_path, paths;
    bool is_reached;
} Place;

typedef struct { int start, byte, end; uint32_t state; } Walker;

typedef struct {
    PyObject_HEAD
    Py_buffer trie, entries, unknown_entries, matrix, classes;
    int contexts;
    int16_t *ranks, (*frequent_costs)[FREQUENT];
    char *frequent_memory;
    struct { int first, count; } unknown[CLASSES];
    /* Reused, which is safe since no Python code runs while they are filled. */
    Place places[LONGEST_TEXT + 2];
    Walker walkers[LONGEST_TEXT];
    Span *spans;
    Node *nodes;
    Path *paths;
    int span_count, span_room, node_room;
} Lattice;

static bool is_akin(Class first, Class second) { return first.classes & second.classes; }

static bool resize(void **array, size_t bytes) {
    void *moved = PyMem_Realloc(*array, bytes);
    if (moved) *array = moved;
    return moved || PyErr_NoMemory();
}

static bool add_span(Lattice *self, int start, int end, const Entry *entries, int count) {
    if (self->span_count == self->span_room) {
        int room = 2 * self->span_room + 256;
        if (!resize((void **)&self->spans, room * sizeof(Span))) return false;
        self->span_room = room;
    }
    Place *place = &self->places[start];
    self->spans[self->span_count] = (Span){entries, count, end, place->last_span};
    place->last_span = self->span_count++;
    return true;
}

static void classify(Lattice *self, PyObject *text, int length) {
    const Class *classes = self->classes.buf;
    Place *places = self->places;
    int byte = 0;
    for (int at = 0; at <= length; at++) {
        Py_UCS4 code = at < length ? PyUnicode_READ_CHAR(text, at) : 0;
        /* MeCab gives U+FFFF no class, and all later characters that of NUL. */
        Class class = code == CLASSIFIED_CHARACTERS ? (Class){0} : classes[code > 0xFFFF ? 0 : code];
        places[at] = (Place){.class = class, .byte = byte, .run = 1, .last_span = NONE};
        byte += 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    }
    for (int at = length - 2; at >= 0; at--) {
        if (is_akin(places[at].class, places[at + 1].class)) places[at].run += places[at + 1].run;
    }
}

/* Each round takes every walker one byte further, and asks for what it will need in the next. */
static bool find_listed(Lattice *self, const uint8_t *bytes, int length) {
    const Branch *trie = self->trie.buf;
    const size_t branches = self->trie.len / sizeof(Branch);
    Walker *walkers = self->walkers;
    for (int at = 0; at < length; at++) {
        walkers[at] = (Walker){at, self->places[at].byte, at, trie[0].base};
    }
    for (int walking = length, kept; walking; walking = kept) {
        kept = 0;
        for (int at = 0; at < walking; at++) {
            Walker walker = walkers[at];
            if (walker.byte == self->places[walker.end + 1].byte) {
                walker.end++;
                Branch leaf = trie[walker.state];
                if (leaf.check == walker.state && leaf.base < 0) {
                    int found = -leaf.base - 1;
                    const Entry *entries = (Entry *)self->entries.buf + (found >> 8);
                    __builtin_prefetch(entries);
                    if (!add_span(self, walker.start, walker.end, entries, found & 0xFF)) return false;
                }
                if (walker.end == length) continue;
            }
            size_t next = (size_t)walker.state + bytes[walker.byte] + 1;
            if (next >= branches || trie[next].check != walker.state) continue;
            walker.state = trie[next].base;
            __builtin_prefetch(&trie[walker.state]);
            __builtin_prefetch(&trie[walker.state + bytes[++walker.byte] + 1]);
            walkers[kept++] = walker;
        }
    }
    return true;
}

/* As the character's class says: its whole run, and its first few characters. */
static bool guess_unlisted(Lattice *self, int start, int length) {
    Place *place = &self->places[start];
    Class class = place->class;
    if (place->last_span != NONE && !class.invoked) return true;
    const Entry *entries = (Entry *)self->unknown_entries.buf + self->unknown[class.main].first;
    int count = self->unknown[class.main].count;
    int run_end = class.groups ? start + place->run : NONE;
    if (class.groups && place->run <= LONGEST_RUN && !add_span(self, start, run_end, entries, count)) {
        return false;
    }
    for (int end = start + 1; end <= start + (int)class.length && end <= length; end++) {
        if (end == run_end) break;
        if (!add_span(self, start, end, entries, count)) return false;
        if (!is_akin(class, self->places[end].class)) break;
    }
    return place->last_span != NONE || add_span(self, start, start + 1, entries, count);
}

static int past_spaces(const Lattice *self, int at, int length) {
    Class space = ((Class *)self->classes.buf)[' '];
    while (at < length && is_akin(space, self->places[at].class)) at++;
    return at;
}

/* Completes the spans of the places that a path reaches, and makes room for their nodes. */
static bool lay_out(Lattice *self, int length) {
    Place *places = self->places;
    places[0].paths = 1;
    int total = 0;
    for (int at = 0; at <= length; at++) {
        int start = past_spaces(self, at, length);
        places[at].first_path = total;
        total += places[at].paths;
        if (places[at].paths && start < length) {
            if (!places[start].is_reached && !guess_unlisted(self, start, length)) return false;
            places[start].is_reached = true;
            for (int span = places[start].last_span; span != NONE; span = self->spans[span].next) {
                places[self->spans[span].end].paths += self->spans[span].count;
            }
        }
        places[at].paths = 0;
    }
    if (total > self->node_room) {
        if (!resize((void **)&self->nodes, 2 * total * sizeof(Node))) return false;
        if (!resize((void **)&self->paths, 2 * total * sizeof(Path))) return false;
        self->node_room = 2 * total;
    }
    return true;
}

static const int16_t *costs_before(const Lattice *self, int context) {
    return (int16_t *)self->matrix.buf + (size_t)self->contexts * context;
}

/* On to a word with this context. Of paths that tie, MeCab takes the one that was added last. */
static inline Path cheapest(const Lattice *self, const Place *place, int context) {
    const int16_t rank = self->ranks[context], *costs = costs_before(self, context);
    const int16_t *near_costs = self->frequent_costs[rank == NONE ? 0 : rank];
    const Path *paths = self->paths + place->first_path;
    int64_t best = INT64_MAX;
    for (int at = 0; at < place->paths; at++) {
        const Path *path = &paths[at];
        int16_t step = (rank | path->rank) == NONE ? costs[path->context] : near_costs[path->rank];
        int64_t ordered = (path->cost + step) * 0x100000000LL - at;
        best = ordered < best ? ordered : best;
    }
    int at = -(int32_t)(uint32_t)best;
    return (Path){(int32_t)((best + at) / 0x100000000LL), paths[at].node, context, rank};
}

static Path search(Lattice *self, int length) {
    Place *places = self->places;
    int nodes = 0, last = 0;
    self->paths[0] = (Path){0, NONE, 0, self->ranks[0]};
    places[0].paths = 1;
    for (int at = 0; at <= length; at++) {
        if (!places[at].paths) continue;
        last = at;
        Path recent[RECENT];
        for (int slot = 0; slot < RECENT; slot++) recent[slot].context = NONE;
        int start = past_spaces(self, at, length);
        for (int next = places[start].last_span; next != NONE; next = self->spans[next].next) {
            Span span = self->spans[next];
            Place *end = &places[span.end];
            for (const Entry *entry = span.entries + span.count; entry-- != span.entries;) {
                Path best = recent[entry->context % RECENT];
                if (best.context != entry->context) {
                    best = recent[entry->context % RECENT] = cheapest(self, &places[at], entry->context);
                }
                self->nodes[nodes] = (Node){entry, start, span.end, best.node};
                Path longer = {best.cost + entry->cost, nodes++, best.context, best.rank};
                self->paths[end->first_path + end->paths++] = longer;
            }
        }
    }
    return cheapest(self, &places[last], 0);
}

static bool find_best(Lattice *self, PyObject *text, Path *best) {
    if (!PyUnicode_Check(text) || PyUnicode_GET_LENGTH(text) > LONGEST_TEXT) {
        return PyErr_Format(PyExc_ValueError, "expected a str of up to %d characters", LONGEST_TEXT);
    }
    PyObject *bytes = PyUnicode_AsUTF8String(text);
    if (!bytes) return false;
    int length = (int)PyUnicode_GET_LENGTH(text);
    self->span_count = 0;
    classify(self, text, length);
    bool is_found = find_listed(self, (uint8_t *)PyBytes_AS_STRING(bytes), length);
    Py_DECREF(bytes);
    if (!is_found || !lay_out(self, length)) return false;
    *best = search(self, length);
    return true;
}

static Py_ssize_t number_of(const Lattice *self, const Entry *entry) {
    bool is_listed = (uintptr_t)entry - (uintptr_t)self->entries.buf < (size_t)self->entries.len;
    return is_listed ? entry - (Entry *)self->entries.buf : ~(entry - (Entry *)self->unknown_entries.buf);
}

static PyObject *kept_word(const Lattice *self, Node node, PyObject *kept) {
    size_t number = number_of(self, node.entry);
    return number < (size_t)PyList_GET_SIZE(kept) ? PyList_GET_ITEM(kept, number) : Py_None;
}

static PyObject *word_of(Lattice *self, Node node, PyObject *text, PyObject *kept, PyObject *make) {
    PyObject *word = kept_word(self, node, kept);
    if (word != Py_None) return Py_NewRef(word);
    PyObject *number = PyLong_FromSsize_t(number_of(self, node.entry));
    PyObject *surface = number ? PyUnicode_Substring(text, node.start, node.end) : NULL;
    word = surface ? PyObject_Vectorcall(make, (PyObject *[]){surface, number}, 2, NULL) : NULL;
    Py_XDECREF(surface);
    Py_XDECREF(number);
    return word;
}

static PyObject *lattice_words(Lattice *self, PyObject *const *args, Py_ssize_t count) {
    if (count != 3 || !PyList_Check(args[1])) {
        return PyErr_Format(PyExc_TypeError, "expected a text, a list and a function");
    }
    Path best;
    if (!find_best(self, args[0], &best)) return NULL;
    int length = 0;
    for (int at = best.node; at != NONE; at = self->nodes[at].before) length++;
    /* A copy, since another thread may search while a new word is made. */
    Node *path = PyMem_New(Node, length);
    if (!path) return PyErr_NoMemory();
    for (int at = best.node, place = length; at != NONE; at = self->nodes[at].before) {
        path[--place] = self->nodes[at];
        char *word = (char *)kept_word(self, path[place], args[1]);
        for (int line = 0; line < LINES_OF_A_WORD; line++) __builtin_prefetch(word + line * CACHE_LINE);
    }
    PyObject *words = PyList_New(length);
    for (int at = 0; words && at < length; at++) {
        PyObject *word = word_of(self, path[at], args[0], args[1], args[2]);
        if (word) PyList_SET_ITEM(words, at, word);
        else Py_CLEAR(words);
    }
    PyMem_Free(path);
    return words;
}

static PyObject *lattice_cost(Lattice *self, PyObject *text) {
    Path best;
    return find_best(self, text, &best) ? PyLong_FromLong(best.cost) : NULL;
}

static bool copy_frequent(Lattice *self, PyObject *frequent) {
    size_t size = HUGE_PAGE + sizeof(int16_t[FREQUENT][FREQUENT]), contexts[FREQUENT];
    if (!resize((void **)&self->frequent_memory, size)) return false;
    if (!resize((void **)&self->ranks, self->contexts * sizeof(int16_t))) return false;
    self->frequent_costs = (void *)ask_for_huge_pages(self->frequent_memory, size);
    for (int context = 0; context < self->contexts; context++) self->ranks[context] = NONE;
    int count = (int)Py_MIN(PyList_GET_SIZE(frequent), FREQUENT);
    for (int rank = 0; rank < count; rank++) {
        contexts[rank] = PyLong_AsSize_t(PyList_GET_ITEM(frequent, rank));
        if (contexts[rank] >= (size_t)self->contexts) {
            return PyErr_Format(PyExc_ValueError, "frequent context %d does not exist", rank);
        }
        self->ranks[contexts[rank]] = rank;
    }
    for (int after = 0; after < count; after++) {
        const int16_t *costs = costs_before(self, contexts[after]);
        for (int at = 0; at < count; at++) self->frequent_costs[after][at] = costs[contexts[at]];
    }
    return true;
}

static PyObject *lattice_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    Lattice *self = (Lattice *)type->tp_alloc(type, 0);
    PyObject *unknown, *frequent;
    if (!self) return NULL;
    bool is_sound = PyArg_ParseTuple(
        args, "y*y*y*y*y*iO!O!", &self->trie, &self->entries, &self->unknown_entries, &self->matrix,
        &self->classes, &self->contexts, &PyList_Type, &unknown, &PyList_Type, &frequent);
    for (int at = 0; is_sound && at < PyList_GET_SIZE(unknown) && at < CLASSES; at++) {
        is_sound = PyArg_ParseTuple(
            PyList_GET_ITEM(unknown, at), "ii", &self->unknown[at].first, &self->unknown[at].count);
    }
    if (is_sound && (self->matrix.len != (Py_ssize_t)sizeof(int16_t) * self->contexts * self->contexts
                     || self->classes.len != sizeof(Class) * CLASSIFIED_CHARACTERS)) {
        is_sound = PyErr_Format(PyExc_ValueError, "the dictionary's files have the wrong sizes");
    }
    if (!is_sound || !copy_frequent(self, frequent)) Py_CLEAR(self);
    return (PyObject *)self;
}

static void lattice_free(Lattice *self) {
    Py_buffer *files[] = {
        &self->trie, &self->entries, &self->unknown_entries, &self->matrix, &self->classes};
    for (size_t at = 0; at < sizeof files / sizeof *files; at++) PyBuffer_Release(files[at]);
    PyMem_Free(self->ranks);
    PyMem_Free(self->frequent_memory);
    PyMem_Free(self->spans);
    PyMem_Free(self->nodes);
    PyMem_Free(self->paths);
    Py_TYPE(self)->tp_free(self);
}

static PyMethodDef methods[] = {
    {"words", (PyCFunction)(void (*)(void))lattice_words, METH_FASTCALL},
    {"cost", (PyCFunction)lattice_cost, METH_O},
    {NULL},
};

PyTypeObject LatticeType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "tts_frontend.kernels._native.Lattice",
    .tp_basicsize = sizeof(Lattice),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = lattice_new,
    .tp_dealloc = (destructor)lattice_free,
    .tp_methods = methods,
};
