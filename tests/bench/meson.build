executable('canvas', 'canvas.c', dependencies: [support_dep, canvas_dep])
