/* Random edits to one body, for the seeded tests of this folder. */
#pragma once

#include "tests/support/drawings.h"

typedef struct {
    SfcSession *session;
    GRand *random;
    guint body;
} Player;

int roll(const Player *player, int sides);
const SfcBody *get_body(const Player *player);

/* Each tries one edit, which may be refused. */
void edit_structure(const Player *player);
void edit_freely(const Player *player);
void edit_text(const Player *player);
