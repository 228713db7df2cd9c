datadir = get_option('datadir')
install_data('org.sfcert.Editor.desktop', install_dir: datadir / 'applications')
install_data('org.sfcert.Editor.metainfo.xml', install_dir: datadir / 'metainfo')
install_data('org.sfcert.Editor.mime.xml', install_dir: datadir / 'mime/packages', rename: 'org.sfcert.Editor.xml')
install_data('org.sfcert.Editor.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_data('../icons/org.sfcert.Editor.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')

# The editor finds this copy when it runs from the build folder.
editor_schemas = gnome.compile_schemas(build_by_default: true, depend_files: 'org.sfcert.Editor.gschema.xml')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found())
