#include "model/edit/passages.h"

#include "model/project/codesys.h"

typedef struct {
    const SfcProject *project;
    GHashTable *scopes; /* SfcObject -> SfcNamespace, for what it owns */
    SfcScopedVisit visit;
    gpointer data;
} Walk;

static void enter(SfcObject *object, SfcObject *owner, gpointer data)
{
    Walk *walk = data;
    SfcNamespace scope =
        owner ? *(SfcNamespace *)g_hash_table_lookup(walk->scopes, owner) : (SfcNamespace){walk->project};
    if (object->type == SFC_OBJECT_POU)
        scope = (SfcNamespace){walk->project, (SfcPou *)object};
    else if (object->type == SFC_OBJECT_BODY && ((SfcBody *)object)->language == SFC_LANGUAGE_SFC)
        scope.chart = (SfcBody *)object;
    g_hash_table_insert(walk->scopes, object, g_memdup2(&scope, sizeof scope));
    walk->visit(object, owner, scope, walk->data);
}

void sfc_walk_in_scope(const SfcProject *project, SfcScopedVisit visit, gpointer data)
{
    g_autoptr(GHashTable) scopes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    sfc_object_walk(project, enter, &(Walk){project, scopes, visit, data});
}

typedef struct {
    SfcContext context;
    SfcPassageVisit visit;
    gpointer data;
} Visitor;

static void visit_string(Visitor visitor, SfcNameKind want, char **text)
{
    visitor.context.want = want;
    visitor.visit(visitor.context, text, visitor.data);
}

static void visit_code(Visitor visitor, SfcNameKind want, SfcText *code)
{
    visit_string(visitor, want, &code->text);
    visitor.context.dialect = SFC_DIALECT_COQ;
    visit_string(visitor, want, &code->coq);
}

static void visit_element(Visitor visitor, SfcElement *element)
{
    gboolean refers =
        element->kind == SFC_ELEMENT_TRANSITION && element->condition == SFC_CONDITION_REFERENCE;
    if (element->kind != SFC_ELEMENT_COMMENT)
        visit_code(visitor, refers ? SFC_NAME_TRANSITION : SFC_NAME_ANY, &element->text);
    if (element->kind == SFC_ELEMENT_BLOCK) {
        visit_string(visitor, SFC_NAME_ANY, &element->name);
        visit_string(visitor, SFC_NAME_TYPE, &element->type_name);
    }
    if (!element->vendor || element->vendor->type != SFC_OBJECT_CODESYS_STEP)
        return;
    SfcCodesysStep *own = (SfcCodesysStep *)element->vendor;
    visit_code(visitor, SFC_NAME_ACTION, &own->entry_action);
    visit_code(visitor, SFC_NAME_ACTION, &own->active_action);
    visit_code(visitor, SFC_NAME_ACTION, &own->exit_action);
    visit_code(visitor, SFC_NAME_ANY, &own->min_time);
    visit_code(visitor, SFC_NAME_ANY, &own->max_time);
}

void sfc_object_each_passage(SfcObject *object, SfcNamespace scope, SfcPassageVisit visit, gpointer data)
{
    Visitor visitor = {{scope, SFC_DIALECT_ST}, visit, data};
    switch (object->type) {
    case SFC_OBJECT_DECLARATION:
        visit_code(visitor, SFC_NAME_TYPE, &((SfcDeclaration *)object)->type);
        visitor.context.callee = object;
        visit_code(visitor, SFC_NAME_ANY, &((SfcDeclaration *)object)->initial);
        break;
    case SFC_OBJECT_DATA_TYPE:
        visit_code(visitor, SFC_NAME_TYPE, &((SfcDataType *)object)->type);
        visit_code(visitor, SFC_NAME_ANY, &((SfcDataType *)object)->initial);
        break;
    case SFC_OBJECT_INSTANCE:
        visit_string(visitor, SFC_NAME_TYPE, &((SfcInstance *)object)->type_name);
        break;
    case SFC_OBJECT_POU:
        visit_string(visitor, SFC_NAME_TYPE, &((SfcPou *)object)->extends);
        visit_code(visitor, SFC_NAME_TYPE, &((SfcPou *)object)->return_type);
        break;
    case SFC_OBJECT_SENTENCE:
        visitor.context.dialect = SFC_DIALECT_SENTENCE;
        visit_string(visitor, SFC_NAME_ANY, &((SfcSentence *)object)->text.text);
        break;
    case SFC_OBJECT_BODY:
        if (((SfcBody *)object)->language == SFC_LANGUAGE_IL)
            visitor.context.dialect = SFC_DIALECT_IL;
        visit_code(visitor, SFC_NAME_ANY, &((SfcBody *)object)->code);
        break;
    case SFC_OBJECT_ELEMENT:
        visit_element(visitor, (SfcElement *)object);
        break;
    case SFC_OBJECT_PIN:
        visit_code(visitor, SFC_NAME_ANY, &((SfcPin *)object)->expression);
        break;
    case SFC_OBJECT_ACTION_USE:
        visit_string(visitor, SFC_NAME_ACTION, &((SfcActionUse *)object)->name);
        visit_string(visitor, SFC_NAME_ANY, &((SfcActionUse *)object)->indicator);
        visit_code(visitor, SFC_NAME_ANY, &((SfcActionUse *)object)->duration);
        break;
    default:
        break;
    }
}
