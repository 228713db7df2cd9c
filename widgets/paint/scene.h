/* A body and its notes as a list of figures, ready to be painted and pointed at. A scene has its own copy of
 * the body, laid out if the file was not, so it outlives edits and showing a file never changes it. */
#pragma once

#include "model/layout/graph.h"
#include "model/layout/notes.h"
#include "widgets/paint/label.h"

typedef enum { SFC_FIGURE_WIRE, SFC_FIGURE_ELEMENT, SFC_FIGURE_ROW, SFC_FIGURE_NOTE } SfcFigureKind;

typedef struct {
    SfcFigureKind kind;
    guint uid; /* of the link, element, action use or sentence; a row of a step's own table has the step's */
    guint inner; /* of the body that it holds or names, or 0 */
    SfcRect box;
    SfcRect extent; /* with its labels */
    const SfcElement
        *element; /* itself; for a row, its holder; for a wire, its target; for a note, its step */
    const SfcLink *link;
    const SfcNote *note;
    double rules[2]; /* of a row: where its second and third cells begin */
    guint first_label, n_labels;
} SfcFigure;

typedef struct {
    SfcBody *body;
    GPtrArray *notes;   /* SfcNote */
    GHashTable *named;  /* uid of an action use or transition -> uid of the body that it names */
    GArray *figures;    /* SfcFigure, from the bottom up */
    GArray *labels;     /* SfcLabel */
    GHashTable *by_uid; /* uid -> SfcFigure */
    SfcRect bounds;
    SfcGraph *graph; /* made by the first move */
} SfcScene;

SfcScene *sfc_scene_new(const SfcPou *pou, const SfcBody *body);
void sfc_scene_free(SfcScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcScene, sfc_scene_free)

/* Moves elements and notes in the scene alone, as a drag shows them before it is done. */
void sfc_scene_move(SfcScene *scene, GHashTable *uids, SfcPoint by);

/* NULL if the object is not on the drawing. */
const SfcFigure *sfc_scene_find(const SfcScene *scene, guint uid);

static inline SfcLabel *sfc_figure_label(const SfcScene *scene, const SfcFigure *figure, guint index)
{
    return &g_array_index(scene->labels, SfcLabel, figure->first_label + index);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the first argument names a variable
#define SFC_EACH_FIGURE(figure, scene) \
    for (const SfcFigure *figure = (const SfcFigure *)(scene)->figures->data; \
         figure != (const SfcFigure *)(scene)->figures->data + (scene)->figures->len; figure++)
// NOLINTEND(bugprone-macro-parentheses)
