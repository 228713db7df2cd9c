widget_sources += files('input-list.c', 'live.c', 'player.c', 'recording.c', 'timing-diagram.c', 'values.c')
