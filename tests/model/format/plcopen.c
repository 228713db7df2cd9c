#include "model/project/codesys.h"
#include "tests/support/documents.h"

#define PRESS "tests/model/format/data/press.xml"

static SfcProject *read_press(void)
{
    g_autofree char *source = sfc_test_dup_source(PRESS);
    return sfc_test_read(source);
}

static char *dup_as_xml(const SfcProject *project)
{
    return sfc_test_bytes_to_string(sfc_project_write_xml(project));
}

static SfcElement *find_step(const SfcProject *project, const char *name)
{
    g_autoptr(SfcNet) net = sfc_net_new(sfc_project_main_pou(project)->body, NULL);
    return (SfcElement *)sfc_net_find_step(net, name)->element;
}

static SfcElement *find_exit(const SfcProject *project, const char *step)
{
    g_autoptr(SfcNet) net = sfc_net_new(sfc_project_main_pou(project)->body, NULL);
    return (SfcElement *)((SfcNetTransition *)sfc_net_find_step(net, step)->exits->pdata[0])->element;
}

static void test_reads_the_codesys_dialect(void)
{
    g_autoptr(SfcProject) project = read_press();
    g_autofree char *faults = sfc_test_list_faults(project);
    g_assert_cmpstr(faults, ==, "");
    g_assert_cmpint(sfc_project_default_profile(project), ==, SFC_PROFILE_CODESYS);
    g_autofree char *chart = sfc_test_describe_chart(project, SFC_PROFILE_CODESYS);
    g_assert_cmpstr(chart, ==,
                    "Idle Lower Raise Service | Idle -> Lower; Lower -> Raise; Idle -> Service; Raise -> "
                    "Idle | Remember");
    const SfcElement *lower = find_step(project, "Lower"), *start = find_exit(project, "Idle");
    g_assert_cmpstr(sfc_codesys_step(lower)->entry_action.text, ==, "Count");
    g_assert_cmpstr(sfc_codesys_step(lower)->active_action.text, ==, "Signal");
    g_assert_cmpstr(sfc_codesys_step(lower)->exit_action.text, ==, "Hurry");
    g_assert_cmpstr(sfc_codesys_step(lower)->max_time.text, ==, "T#4s");
    g_assert_cmpint(start->condition, ==, SFC_CONDITION_INLINE);
    g_assert_cmpstr(start->text.text, ==, "go AND NOT down");
    g_assert_cmpuint(start->text.at.line, ==, 88);
    g_assert_cmpuint(start->text.at.column, ==, 93);
    g_assert_true(find_exit(project, "Lower")->modifiers.negated);
    g_assert_cmpuint(sfc_codesys_chart(sfc_project_main_pou(project)->body)->used_flags->len, ==, 2);
    g_assert_cmpstr(((SfcDataType *)project->data_types->pdata[0])->type.text, ==, "(Slow, Fast := 5)");
}

static void edit(SfcProject *project)
{
    SfcPou *pou = sfc_project_main_pou(project);
    SfcElement *start = find_exit(project, "Idle"), *service = find_step(project, "Service");
    sfc_text_set(&start->text, "go AND NOT down");
    sfc_set_string(&start->text.coq, "go /\\ ~ down");
    sfc_set_string(&find_step(project, "Lower")->name, "下降");
    sfc_declarations_add(pou->variables, "half", SFC_SECTION_OUTPUT, "ARRAY [1..");
    sfc_text_set(&sfc_declarations_find(pou->variables, "strokes")->type, "ARRAY [1..2] OF DINT");
    SfcElement *back = sfc_body_add(pou->body, SFC_ELEMENT_TRANSITION),
               *block = sfc_body_add(pou->body, SFC_ELEMENT_ACTION_BLOCK);
    sfc_text_set(&back->text, "a < b & ]]> \"c\"");
    back->position = (SfcPoint){300.25, -160};
    sfc_element_connect(service, back);
    sfc_element_connect(service, block);
    sfc_element_add_action(block, "Q?", "");
    SfcSentence *note = sfc_pou_add_sentence(pou, "Invariant odd at Idle : x < 1 (* ]]> --> *).");
    note->has_position = TRUE;
    note->position = (SfcPoint){5, 6};
}

static void test_edits_reopen_as_they_were(void)
{
    g_autoptr(SfcProject) project = read_press();
    g_autofree char *untouched = dup_as_xml(project);
    g_autoptr(SfcProject) edited = sfc_project_copy(project);
    edit(edited);
    g_autofree char *saved = dup_as_xml(edited), *original = dup_as_xml(project);
    g_assert_cmpstr(original, ==, untouched);

    g_autoptr(SfcProject) reopened = sfc_test_read(saved);
    g_autofree char *again = dup_as_xml(reopened);
    g_assert_cmpstr(again, ==, saved);
    const SfcPou *pou = sfc_project_main_pou(reopened);
    g_assert_cmpstr(find_exit(reopened, "Idle")->text.coq, ==, "go /\\ ~ down");
    g_assert_cmpstr(find_exit(reopened, "Service")->text.text, ==, "a < b & ]]> \"c\"");
    g_assert_cmpfloat(find_exit(reopened, "Service")->position.x, ==, 300.25);
    g_assert_cmpstr(sfc_codesys_step(find_step(reopened, "下降"))->entry_action.text, ==, "Count");
    g_assert_cmpstr(sfc_declarations_find(pou->variables, "half")->type.text, ==, "ARRAY [1..");
    g_assert_cmpstr(sfc_declarations_find(pou->variables, "strokes")->comment, ==, "since the last service");
    const SfcSentence *note = pou->sentences->pdata[0];
    g_assert_cmpstr(note->text.text, ==, "Invariant odd at Idle : x < 1 (* ]]> --> *).");
    g_assert_cmpfloat(note->position.y, ==, 6);

    static const char *const kept[] = {
        "<!-- One of each",          "<colour xmlns=\"urn:example\" of=\"Idle\">teal</colour>",
        "interval=\"PT0.02S\"",      "author=\"Zoë\"",
        "adafa8\">下降</attribute>", "\"Q?\""};
    for (guint i = 0; i < G_N_ELEMENTS(kept); i++)
        g_assert_nonnull(strstr(saved, kept[i]));

    g_autofree char *meddled = sfc_test_replace(saved, "<expression>go AND NOT down<", "<expression>go<");
    g_autoptr(SfcProject) elsewhere = sfc_test_read(meddled);
    g_assert_cmpstr(find_exit(elsewhere, "Idle")->text.coq, ==, "");
    g_autofree char *forged = sfc_test_replace(saved, "~ down", "down");
    g_autoptr(SfcProject) misleading = sfc_test_read(forged);
    g_assert_cmpstr(find_exit(misleading, "Idle")->text.coq, ==, "");
}

static void test_edits_stay_valid(void)
{
    g_autofree char *schema = sfc_test_find_shared("corpus/schema/tc6_xml_v201.xsd");
    if (!schema)
        return;
    g_autoptr(SfcProject) project = read_press();
    edit(project);
    g_autofree char *saved = dup_as_xml(project);
    sfc_test_assert_valid(saved, schema);

    g_autoptr(SfcProject) scratch = sfc_project_new("clipboard");
    GPtrArray *pasted = sfc_project_add_pou(scratch, "p", SFC_POU_PROGRAM, SFC_LANGUAGE_SFC)->body->elements;
    SFC_EACH (const SfcElement, element, sfc_project_main_pou(project)->body->elements)
        g_ptr_array_add(pasted, sfc_object_copy(element));
    for (SfcElementKind kind = 0; kind < SFC_ELEMENT_DECORATION; kind++)
        g_ptr_array_add(pasted, sfc_element_new(kind));
    g_autofree char *fresh = dup_as_xml(scratch);
    sfc_test_assert_valid(fresh, schema);
}

static void test_never_drops_what_it_does_not_know(void)
{
    static const struct {
        const char *from, *to, *fault;
    } changes[] = {
        {"58d6\">FALSE", "58d6\">TRUE", "excluded from the build"},
        {"b693554c-1b01", "00000000-1b01", "attribute 00000000-1b01"},
        {"sfc/element", "sfc/secret", "sfc/secret” is not known"},
        {"<comment localId=\"12\"", "<gadget localId=\"13\"/><comment localId=\"12\"",
         "<gadget> is not supported"},
        {"name=\"Service\"", "name=\"Service\" negated=\"true\"", "negated <step>"},
        {"storage=\"set\"", "storage=\"toggle\"", "“storage” has a value"},
        {"<transition localId=\"10\"", "<transition priority=\"high\" localId=\"10\"",
         "“priority” is not a whole"},
        {"<comment localId=\"12\"", "<comment localId=\"10\"", "does not exist"},
        {"refLocalId=\"7\"", "refLocalId=\"77\"", "does not exist"},
        {"</SFC>\n        </body>", "</SFC></body><body><ST/></body>", "a second body"},
        {"</types>",
         "</types><instances><configVars><configVariable/><configVariable><initialValue/></configVariable></"
         "configVars></instances>",
         "<configVars> is not supported"},
        {"</SFC>\n        </body>", "</SFC><ST>ram := TRUE;</ST></body>", "<ST> is not supported"},
        {"</interface>", "</interface><interface/>", "<interface> is not supported"},
        {"<initialValue><simpleValue value=\"7\"/></initialValue>", "<InitialValue/>",
         "<InitialValue> is not supported"},
        {"</inputVars>", "</inputVars><oddVars><variable name=\"v\"/></oddVars>",
         "<oddVars> is not supported"},
        {"<continuation localId=\"7\" name=\"more\"", "<continuation localId=\"7\" name=\"less\"",
         "no connector named less"},
    };
    g_autofree char *source = sfc_test_dup_source(PRESS);
    for (guint i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *xml = sfc_test_replace(source, changes[i].from, changes[i].to);
        for (guint saves = 0; saves < 2; saves++) {
            g_autoptr(SfcProject) project = sfc_test_read(xml);
            g_autofree char *faults = sfc_test_list_faults(project);
            if (!strstr(faults, changes[i].fault))
                g_error("“%s” lacks “%s” after %u saves", faults, changes[i].fault, saves);
            g_free(xml);
            xml = dup_as_xml(project);
        }
    }
}

static void test_reads_version_1(void)
{
    g_autoptr(SfcProject) old = sfc_test_read(
        "<project xmlns='http://www.plcopen.org/xml/tc6.xsd'><fileHeader productName='Beremiz'/><types><pous>"
        "<pou name='p' pouType='program'><body><SFC><step localId='1' name='A' initialStep='true'/>"
        "<inVariable localId='2'><expression>go</expression></inVariable>"
        "<transition localId='3'><connectionPointIn><connection refLocalId='1'/></connectionPointIn>"
        "<condition><connection refLocalId='2'/></condition></transition></SFC></body></pou>"
        "<pou name='q' pouType='program'><body><ST><![CDATA[x := 1 < "
        "2;]]></ST></body></pou></pous></types></project>");
    g_autofree char *saved = dup_as_xml(old);
    g_assert_nonnull(strstr(saved, "tc6_0201"));
    g_autoptr(SfcProject) project = sfc_test_read(saved);
    g_assert_cmpint(sfc_project_default_profile(project), ==, SFC_PROFILE_OPENPLC);
    g_assert_cmpuint(sfc_element_input(find_exit(project, "A"), SFC_PIN_CONDITION)->links->len, ==, 1);
    g_assert_cmpstr(sfc_project_find_pou(project, "q")->body->code.text, ==, "x := 1 < 2;");
}

static void assert_saved_with(const SfcProject *project, const char *piece)
{
    g_autofree char *saved = dup_as_xml(project);
    if (!strstr(saved, piece))
        g_error("“%s” is not in %s", piece, saved);
}

static void test_code_is_saved_as_beremiz_needs(void)
{
    static const char empty[] = "<xhtml:p><![CDATA[]]></xhtml:p>";
    g_autofree char *source = sfc_test_dup_source(SFC_TEST_DIALECTS "/openplc.xml");
    g_autofree char *spoilt = sfc_test_replace(source, empty, "<xhtml:p/>");
    g_autoptr(SfcProject) read = sfc_test_read(source), mended = sfc_test_read(spoilt);
    g_autoptr(SfcProject) made = sfc_test_read("PROGRAM p END_PROGRAM");
    assert_saved_with(read, empty);
    assert_saved_with(mended, empty);
    assert_saved_with(made, empty);

    g_autofree char *old_source = sfc_test_dup_source(SFC_TEST_DIALECTS "/beremiz-old.xml");
    g_autoptr(SfcProject) old = sfc_test_read(old_source);
    assert_saved_with(old, "<xhtml:p><![CDATA[\n:= passed;\n]]></xhtml:p>");
}

static void assert_refused(const char *text, const char *message)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_null(sfc_project_read(bytes, "f", diagnostics));
    g_autofree char *messages = sfc_diagnostics_to_string(diagnostics);
    g_assert_cmpuint(diagnostics->items->len, ==, 1);
    if (!strstr(messages, message))
        g_error("“%s” lacks “%s”", messages, message);
}

static void test_refuses_other_files(void)
{
    assert_refused("<project>\n<types></project>", "f:2:");
    assert_refused("<!DOCTYPE project [<!ENTITY e 'x'>]><project><types>&e;</types></project>", "DOCTYPE");
    assert_refused("<project><types>&e;</types></project>", "not well-formed");
    assert_refused("<recipe/>", "not a PLCopen project");
    assert_refused("Dear reader,", "neither PLCopen XML nor textual SFC");
    assert_refused("", "holds no program");
    g_autoptr(GString) deep = g_string_new(NULL);
    for (guint i = 0; i < 100000; i++)
        g_string_append(deep, "<a>");
    assert_refused(deep->str, "nested more than 200 deep");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plcopen/reads-the-codesys-dialect", test_reads_the_codesys_dialect);
    g_test_add_func("/plcopen/edits-reopen-as-they-were", test_edits_reopen_as_they_were);
    g_test_add_func("/plcopen/edits-stay-valid", test_edits_stay_valid);
    g_test_add_func("/plcopen/never-drops-what-it-does-not-know", test_never_drops_what_it_does_not_know);
    g_test_add_func("/plcopen/reads-version-1", test_reads_version_1);
    g_test_add_func("/plcopen/code-is-saved-as-beremiz-needs", test_code_is_saved_as_beremiz_needs);
    g_test_add_func("/plcopen/refuses-other-files", test_refuses_other_files);
    return g_test_run();
}
