PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT d : DINT; END_VAR
  VAR q : DINT; t : TIME; END_VAR
  q := DIV(100, d);
  t := T#1s / d;
  motor := NOT stop;
END_PROGRAM
