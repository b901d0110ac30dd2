ui_resources = gnome.compile_resources('ui-resources', 'ui.gresource.xml',
  c_name: 'ps_ui',
  source_dir: '..' / 'data',
)

settings_schema = '..' / 'data' / app_id + '.gschema.xml'

install_data(settings_schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')

gnome.post_install(glib_compile_schemas: true)

# So that the window also starts straight from the build folder.
compiled_schemas = custom_target('gschemas.compiled',
  input: settings_schema,
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'),
    '--strict',
    '--targetdir', '@OUTDIR@',
    meson.project_source_root() / 'data',
  ],
  build_by_default: true,
)
