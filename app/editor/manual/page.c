#include "app/editor/manual/page.h"

#include <md4c.h>

typedef struct {
    const char *folder;
    GtkWidget *page;
    GString *markup; /* of the block that is being read */
    char *bullet;    /* before that block, if it begins an item */
    GArray *lists;   /* guint for each open list: its next number, or 0 for bullets */
    GtkGrid *table;
    int row, column;
} Reader;

static gboolean on_link(GtkWidget *label, const char *address)
{
    return !g_uri_peek_scheme(address) && gtk_widget_activate_action(label, "manual.follow", "s", address);
}

static GtkWidget *take_label(Reader *reader, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", g_strchomp(reader->markup->str), "use-markup",
                                    TRUE, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "css-classes", (const char *[]){style, NULL}, NULL);
    g_signal_connect(label, "activate-link", G_CALLBACK(on_link), NULL);
    g_string_truncate(reader->markup, 0);
    return label;
}

static void end_paragraph(Reader *reader)
{
    if (!reader->markup->len)
        return;
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    g_autofree char *bullet = g_steal_pointer(&reader->bullet);
    if (reader->lists->len)
        gtk_box_append(GTK_BOX(line), g_object_new(GTK_TYPE_LABEL, "label", bullet, "xalign", 1.0, "yalign",
                                                   0.0, "width-request", 20 * reader->lists->len, NULL));
    gtk_box_append(GTK_BOX(line), take_label(reader, NULL));
    gtk_box_append(GTK_BOX(reader->page), line);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    end_paragraph(reader);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        guint number = type == MD_BLOCK_OL ? ((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
        g_array_append_val(reader->lists, number);
    } else if (type == MD_BLOCK_LI) {
        guint *number = &g_array_index(reader->lists, guint, reader->lists->len - 1);
        g_free(reader->bullet);
        reader->bullet = *number ? g_strdup_printf("%u.", (*number)++) : g_strdup("•");
    } else if (type == MD_BLOCK_TABLE) {
        reader->table = g_object_new(GTK_TYPE_GRID, "halign", GTK_ALIGN_START, NULL);
        gtk_box_append(GTK_BOX(reader->page), GTK_WIDGET(reader->table));
    } else if (type == MD_BLOCK_TR) {
        reader->row++;
        reader->column = 0;
    }
    return 0;
}

/* As Markdown's usual viewers make it. */
static char *anchor_of(const char *heading)
{
    GString *anchor = g_string_new(NULL);
    for (const char *c = heading; *c; c++)
        if (g_ascii_isalnum(*c) || strchr(" -_", *c))
            g_string_append_c(anchor, *c == ' ' ? '-' : g_ascii_tolower(*c));
    return g_string_free(anchor, FALSE);
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    if (type == MD_BLOCK_H) {
        guint level = ((MD_BLOCK_H_DETAIL *)detail)->level;
        GtkWidget *heading = take_label(reader, level == 1 ? "title-1" : level == 2 ? "title-3" : "heading");
        g_object_set_data_full(G_OBJECT(heading), "anchor", anchor_of(gtk_label_get_text(GTK_LABEL(heading))),
                               g_free);
        gtk_widget_set_margin_top(heading, 10);
        gtk_box_append(GTK_BOX(reader->page), heading);
    } else if (type == MD_BLOCK_CODE) {
        GtkWidget *code = take_label(reader, "monospace");
        gtk_label_set_selectable(GTK_LABEL(code), TRUE);
        gtk_box_append(GTK_BOX(reader->page), code);
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        GtkWidget *cell = take_label(reader, type == MD_BLOCK_TH ? "heading" : NULL);
        int letters = (int)g_utf8_strlen(gtk_label_get_text(GTK_LABEL(cell)), -1);
        gtk_label_set_width_chars(GTK_LABEL(cell), MIN(letters, 14));
        if (letters || type == MD_BLOCK_TD)
            gtk_grid_attach(reader->table, cell, reader->column, reader->row, 1, 1);
        else
            g_object_unref(g_object_ref_sink(cell));
        reader->column++;
    }
    end_paragraph(reader);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL)
        g_array_set_size(reader->lists, reader->lists->len - 1);
    return 0;
}

static void append_escaped(Reader *reader, const char *text, gsize length)
{
    g_autofree char *escaped = g_markup_escape_text(text, (gssize)length);
    g_string_append(reader->markup, escaped);
}

static const char *tag_of(MD_SPANTYPE type)
{
    return type == MD_SPAN_EM || type == MD_SPAN_IMG ? "i"
           : type == MD_SPAN_CODE                    ? "tt"
           : type == MD_SPAN_A                       ? "a"
                                                     : "b";
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    if (type == MD_SPAN_IMG) {
        const MD_ATTRIBUTE *source = &((MD_SPAN_IMG_DETAIL *)detail)->src;
        g_autofree char *path = g_strdup_printf("%s/%.*s", reader->folder, (int)source->size, source->text);
        GtkWidget *picture = gtk_picture_new_for_filename(path);
        g_object_set(picture, "content-fit", GTK_CONTENT_FIT_SCALE_DOWN, "height-request", 380, NULL);
        gtk_box_append(GTK_BOX(reader->page), picture);
    }
    if (type == MD_SPAN_A) {
        const MD_ATTRIBUTE *address = &((MD_SPAN_A_DETAIL *)detail)->href;
        g_string_append(reader->markup, "<a href=\"");
        append_escaped(reader, address->text, address->size);
        g_string_append(reader->markup, "\">");
    } else {
        g_string_append_printf(reader->markup, "<%s>", tag_of(type));
    }
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    g_string_append_printf(reader->markup, "</%s>", tag_of(type));
    return 0;
}

/* The pages' only HTML is <kbd>, whose text does without it. */
static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    Reader *reader = data;
    if (type == MD_TEXT_SOFTBR)
        g_string_append_c(reader->markup, ' ');
    else if (type != MD_TEXT_HTML)
        append_escaped(reader, text, size);
    return 0;
}

GtkWidget *sfc_manual_page_new(const char *markdown, const char *folder)
{
    static const MD_PARSER parser = {.flags = MD_FLAG_TABLES,
                                     .enter_block = enter_block,
                                     .leave_block = leave_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = add_text};
    g_autoptr(GString) markup = g_string_new(NULL);
    g_autoptr(GArray) lists = g_array_new(FALSE, FALSE, sizeof(guint));
    Reader reader = {folder, gtk_box_new(GTK_ORIENTATION_VERTICAL, 10), markup, .lists = lists};
    gtk_widget_add_css_class(reader.page, "manual");
    md_parse(markdown, strlen(markdown), &parser, &reader);
    g_free(reader.bullet);
    return reader.page;
}

GtkWidget *sfc_manual_page_find_heading(GtkWidget *page, const char *anchor)
{
    GtkWidget *block = gtk_widget_get_first_child(page);
    while (block && g_strcmp0(g_object_get_data(G_OBJECT(block), "anchor"), anchor) != 0)
        block = gtk_widget_get_next_sibling(block);
    return block;
}
