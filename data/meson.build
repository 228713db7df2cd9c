gnome = import('gnome')
editor_resources = gnome.compile_resources('editor-resources', 'editor.gresource.xml', c_name: 'sfc_editor')

subdir('desktop')
