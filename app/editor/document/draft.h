/* Copies of unsaved work in the user's state folder, from which it is recovered after a crash.
 * A draft is locked while an editor holds it; one that nobody holds was left by a crash. */
#pragma once

#include "model/project/project.h"

typedef struct {
    char *name;   /* of the document */
    char *path;   /* of its file; "" if it has none */
    char *stamp;  /* of that file when it was last read or written */
    char *format; /* the name of that file's; "" if it is not known */
    char *folder; /* the draft's own; NULL until it is first written */
    int lock;
} SfcDraft;

SfcDraft *sfc_draft_new(void);

/* Lets go of it. What was written stays. */
void sfc_draft_free(SfcDraft *draft);

/* Takes hold of each draft (SfcDraft) that a crash has left. */
GPtrArray *sfc_drafts_claim(void);

/* These three use the disk, and one thread at a time may call them. */
gboolean sfc_draft_write(SfcDraft *draft, const SfcProject *project, SfcDiagnostics *diagnostics);
SfcProject *sfc_draft_read(const SfcDraft *draft, SfcDiagnostics *diagnostics);
void sfc_draft_delete(SfcDraft *draft);
