datadir = get_option('datadir')
foreach file : [
  ['org.sfcert.Editor.desktop', 'org.sfcert.Editor.desktop', 'desktop', 'applications'],
  ['org.sfcert.Editor.metainfo.xml', 'org.sfcert.Editor.metainfo.xml', 'xml', 'metainfo'],
  ['org.sfcert.Editor.mime.xml', 'org.sfcert.Editor.xml', 'xml', 'mime/packages'],
]
  import('i18n').merge_file(input: file[0], output: file[1], type: file[2], po_dir: meson.project_source_root() / 'po',
    install: true, install_dir: datadir / file[3])
endforeach
install_data('org.sfcert.Editor.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_data('../icons/org.sfcert.Editor.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')

# The editor finds this copy when it runs from the build folder.
editor_schemas = gnome.compile_schemas(build_by_default: true, depend_files: 'org.sfcert.Editor.gschema.xml')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found())
