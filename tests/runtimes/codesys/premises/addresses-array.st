PROGRAM main
  VAR inside AT %MW5 : INT; beyond AT %MW40 : INT; END_VAR
  inside := inside;
  beyond := beyond;
END_PROGRAM

PROGRAM other
  VAR table AT %MW0 : ARRAY [0..9] OF INT; END_VAR
  table[5] := 7;
END_PROGRAM
