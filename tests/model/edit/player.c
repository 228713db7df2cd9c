#include "tests/model/edit/player.h"

#include "model/edit/branch.h"
#include "model/edit/clipboard.h"
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/placement.h"
#include "model/edit/removal.h"
#include "model/edit/sequence.h"

int roll(const Player *player, int sides)
{
    return g_rand_int_range(player->random, 0, sides);
}

static void collect_uid(SfcObject *object, SfcObject *owner, gpointer uids)
{
    if (object->type != SFC_OBJECT_PIN)
        g_array_append_val(uids, object->uid);
}

static guint pick_under(const Player *player, gconstpointer root)
{
    g_autoptr(GArray) uids = g_array_new(FALSE, FALSE, sizeof(guint));
    sfc_object_walk(root, collect_uid, uids);
    return g_array_index(uids, guint, roll(player, (int)uids->len));
}

const SfcBody *get_body(const Player *player)
{
    return sfc_session_find(player->session, player->body, SFC_OBJECT_BODY);
}

static guint pick(const Player *player)
{
    return pick_under(player, get_body(player));
}

/* With `in_sequence`, only steps and transitions. */
static GArray *pick_some(const Player *player, gboolean in_sequence)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    for (int count = roll(player, 5) + 1; count > 0; count--) {
        guint uid = pick(player);
        const SfcElement *element = sfc_body_find(get_body(player), uid);
        if (!in_sequence || sfc_element_is(element, SFC_ELEMENT_STEP) ||
            sfc_element_is(element, SFC_ELEMENT_TRANSITION))
            g_array_append_val(uids, uid);
    }
    return uids;
}

void edit_structure(const Player *player)
{
    SfcSession *session = player->session;
    guint at = pick(player), other = roll(player, 4) ? at : pick(player);
    g_autoptr(GArray) uids = pick_some(player, TRUE);
    switch (roll(player, 8)) {
    case 0:
    case 1:
        sfc_edit_insert_step(session, at, NULL);
        break;
    case 2:
        sfc_edit_insert_alternative(session, at, other, NULL);
        break;
    case 3:
        sfc_edit_insert_simultaneous(session, at, other, NULL);
        break;
    case 4:
        sfc_edit_insert_jump(session, at, NULL);
        break;
    case 5:
        sfc_edit_insert_action(session, at, NULL);
        break;
    default:
        sfc_edit_delete(session, player->body, uids, TRUE, NULL);
    }
}

void edit_freely(const Player *player)
{
    static const SfcElementKind kinds[] = {SFC_ELEMENT_STEP, SFC_ELEMENT_TRANSITION, SFC_ELEMENT_JUMP,
                                           SFC_ELEMENT_COMMENT};
    SfcSession *session = player->session;
    SfcPoint point = {roll(player, 600) - 200, roll(player, 600) - 200};
    SfcLinkEnd source = {pick(player)}, target = {pick(player)};
    g_autoptr(GArray) uids = pick_some(player, FALSE);
    g_autofree char *text = sfc_edit_copy(session, player->body, uids);
    g_autoptr(GArray) pasted = NULL;
    switch (roll(player, 8)) {
    case 0:
        sfc_edit_place(session, player->body, kinds[roll(player, G_N_ELEMENTS(kinds))], point, NULL);
        break;
    case 1:
        sfc_edit_move(session, player->body, uids, point, NULL);
        break;
    case 2:
    case 3:
        sfc_edit_reconnect(session, pick(player), source, target, NULL);
        break;
    case 4:
        sfc_edit_delete(session, player->body, uids, roll(player, 2), NULL);
        break;
    case 5:
        sfc_edit_toggle_initial(session, source.element, NULL);
        break;
    case 6:
        pasted = sfc_edit_paste(session, player->body, text ? text : "", source.element, point, NULL);
        break;
    default:
        if (roll(player, 3) == 0)
            sfc_edit_tidy(session, player->body, NULL);
        else
            sfc_edit_shift_branch(session, source.element, roll(player, 2) ? -1 : 1, NULL);
    }
}

void edit_text(const Player *player)
{
    static const char *const texts[] = {
        "Valve", "Pump", "x < 10 AND", "x := 1;\ny := ']]>';", "D T#2s", "7", "", "搅拌 <&>", "a /\\ ~ b"};
    SfcSession *session = player->session;
    const SfcPou *pou = sfc_session_find_around(session, player->body, SFC_OBJECT_POU);
    guint uid = pick_under(player, pou);
    const char *text = texts[roll(player, G_N_ELEMENTS(texts))];
    switch (roll(player, 12)) {
    case 0:
        sfc_edit_add_variable(session, pou->base.uid, NULL, SFC_SECTION_INPUT, "INT");
        break;
    case 1:
        (roll(player, 2) ? sfc_edit_add_action : sfc_edit_add_transition)(session, pou->base.uid, NULL,
                                                                          SFC_LANGUAGE_ST);
        break;
    case 2:
        sfc_edit_add_sentence(session, pou->base.uid, "Invariant calm at Step1 : Valve.");
        break;
    case 3:
        sfc_edit_add_pou(session, NULL, SFC_POU_FUNCTION_BLOCK, SFC_LANGUAGE_SFC);
        break;
    case 4:
        if (!sfc_object_find(sfc_object_find(pou, uid), player->body))
            sfc_edit_remove(session, uid);
        break;
    case 5:
        sfc_edit_shift(session, uid, roll(player, 5) - 2);
        break;
    default:
        for (int tries = 0; tries < 20; tries++)
            if (sfc_field_set(session, uid, roll(player, SFC_FIELD_ADDRESS + 1), text, NULL))
                break;
    }
}
