TYPE
  Five : INT := 5;
  Level : (Low := 3, High := 4);
END_TYPE

VAR_GLOBAL CONSTANT Size : INT := 2; END_VAR

PROGRAM P
  VAR_OUTPUT given, tail, untouched, enum_tail, counted, after_count, product : INT; END_VAR
  VAR
    short : ARRAY[0..2] OF Five := [7];
    plain : ARRAY[0..2] OF Five;
    levels : ARRAY[0..2] OF Level := [Level.High];
    sevens : ARRAY[0..3] OF INT := [1, Size(7)];
    sixes : ARRAY[0..3] OF INT := [2 * Size(6)];
  END_VAR
  given := short[0];
  tail := short[2];
  untouched := plain[2];
  enum_tail := levels[2];
  counted := sevens[2];
  after_count := sevens[3];
  product := sixes[3];
END_PROGRAM
