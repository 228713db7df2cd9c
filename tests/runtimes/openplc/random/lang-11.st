(* A random chart, seed 201001 *)
FUNCTION_BLOCK Summer
  VAR_INPUT inc : INT; clear : BOOL; END_VAR
  VAR_OUTPUT sum : INT := 2; full : BOOL; END_VAR
  VAR calls : INT; END_VAR
  calls := calls + 1;
  IF clear THEN
    sum := calls MOD 3;
  ELSE
    sum := sum + inc;
  END_IF;
  full := sum > 20;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Debounce
  VAR_INPUT raw : BOOL; hold : TIME; END_VAR
  VAR_OUTPUT steady : BOOL; END_VAR
  VAR timer : TON; END_VAR
  timer(IN := raw <> steady, PT := hold);
  IF timer.Q THEN steady := raw; END_IF;
END_FUNCTION_BLOCK

PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    num1 : INT := 0;
    num2 : INT;
    num3 : INT := 11193;
    ctd_1_q : BOOL;
    ctd_1_cv : INT;
    span : TIME;
    seeAcc1 : INT;
    seeAcc2 : INT;
    seeDeb : BOOL;
    ctd_1 : CTD;
    acc1 : Summer;
    acc2 : Summer;
    deb1 : Debounce;
  END_VAR

  INITIAL_STEP St0:
    Act5(N);
    Out1(R);
    Always(S);
  END_STEP

  STEP St1:
    Act5(N);
  END_STEP

  STEP St2:
    Act6(R);
    Act7(R);
    Act1(P0);
  END_STEP

  STEP St3:
    Act1(R);
    Out6(D, T#750ms);
    Act8(R);
  END_STEP

  STEP St4:
    Out6(R);
  END_STEP

  STEP St5:
    Act8(S);
  END_STEP

  STEP St6:
    Act8(R);
    Out2(P);
  END_STEP

  STEP St7:
    Act8(SL, T#300ms);
    Out3(N);
    Act4(N);
  END_STEP

  STEP St8:
    Act4(S);
    Act7(SL, T#100ms);
    Act2(P);
    Out4(N);
  END_STEP

  STEP St9:
    Act4(N);
    Act7(SL, T#500ms);
    Act3();
  END_STEP

  STEP St10:
    Act4(R);
  END_STEP

  STEP St11:
    Out5(N);
    Act6(S);
    Out1(DS, T#1500ms);
    Out2(P);
    Act5(N);
  END_STEP

  TRANSITION (PRIORITY := 2) FROM St1 TO St2
    := NOT flag2 OR St1.T >= T#1500ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St1 TO St1
    := inB AND NOT inF;
  END_TRANSITION

  TRANSITION FROM St0 TO St1
    := (inA AND inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St4
    := NOT inE;
  END_TRANSITION

  TRANSITION FROM St0 TO St3
    := (inA AND NOT inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := NOT inF AND NOT Out2 OR inF AND inB;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := St5.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St4 TO (St5, St7)
    := inF;
  END_TRANSITION

  TRANSITION FROM (St6, St8) TO St9
    := St6.T > T#150ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := inC AND St9.T >= T#750ms;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := inF AND inD;
  END_TRANSITION

  TRANSITION FROM St10 TO St10
    := inB AND St4.T >= T#1s200ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St0
    := inE;
  END_TRANSITION

  ACTION Act7:
    ctd_1(CD := NOT inC, LD := inD AND inF, PV := 3);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    ctd_1(CD := inA, LD := inD AND inA);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    acc2(inc := num2 * 6, clear := NOT inB, sum => num2);
    flag2 := (NOT inA) XOR (ctd_1.Q);
  END_ACTION

  ACTION Act5:
    ctd_1(CD := inD, LD := inD AND inE);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    num3 := (numIn / 5) MOD 7;
  END_ACTION

  ACTION Always:
    ctd_1(CD := inF, LD := inD AND inE AND inE, PV := 4);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    deb1(raw := inB, hold := T#600ms);
    deb1(raw := inA, hold := T#150ms);
    seeAcc1 := acc1.sum;
    seeAcc2 := acc2.sum;
    seeDeb := deb1.steady;
  END_ACTION

  ACTION Act3:
    IF NOT inA THEN
      ctd_1(CD := inA, LD := inB AND inC, Q => ctd_1_q, CV => ctd_1_cv);
      num3 := ((num3 MOD (acc2.sum MOD 4 + 5)) * 7) / (num2 MOD 4 + 5);
    END_IF;
    IF St7.X OR ctd_1.Q THEN
      acc1(inc := num1 + num3, clear := NOT inF, sum => num2);
    END_IF;
    deb1(raw := NOT inF, hold := T#150ms);
  END_ACTION

  ACTION Act6:
    deb1(raw := inB, hold := T#1s);
  END_ACTION

  ACTION Act8:
    num2 := num2 - 2;
  END_ACTION

  ACTION Act1:
    ctd_1(CD := NOT flag1, LD := inA AND inB AND inD, PV := numIn MOD 6);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    acc2(inc := num1 - num2, clear := inD AND inE);
    IF NOT inA AND (num1 + 5) >= 7838 THEN
      ctd_1(CD := inD, LD := inF AND inC AND inF);
      ctd_1_q := ctd_1.Q;
      ctd_1_cv := ctd_1.CV;
      span := St0.T + St4.T;
    ELSE
      flag1 := NOT flag1;
    END_IF;
    num1 := ctd_1.CV - 1;
  END_ACTION

  ACTION Act4:
    ctd_1(CD := NOT inF, LD := inC AND inA AND NOT inE);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    flag1 := ctd_1.Q;
    num3 := num3 + 9000;
  END_ACTION

  ACTION Act2:
    acc1(inc := num3 - (-2), clear := inA AND inE);
    span := St3.T;
    acc2(inc := num3 - 10, clear := inC, sum => num3);
  END_ACTION
END_PROGRAM
