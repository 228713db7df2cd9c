(* A random chart, seed 101200 *)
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
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL := TRUE;
    Out7 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL;
    num1 : INT := 8190;
    num2 : INT;
    num3 : INT := 8;
    tp_1_q : BOOL;
    tp_1_et : TIME;
    span : TIME;
    ctd_2_q : BOOL;
    ctd_2_cv : INT;
    ctd_3_q : BOOL;
    ctd_3_cv : INT;
    rs_4_q1 : BOOL;
    tp_1 : TP;
    ctd_2 : CTD;
    ctd_3 : CTD;
    rs_4 : RS;
  END_VAR

  INITIAL_STEP St0:
    Out5(SL, T#1200ms);
    Act4(SD, T#30ms);
    Always(S);
  END_STEP

  STEP St1:
    Act4(SL, T#1s);
    Out6(SL, T#600ms);
    Out4(DS, T#200ms);
  END_STEP

  STEP St2:
    Act3(SL, T#1s500ms);
    Out4(R);
    Out4(DS, T#300ms);
    Out7(N);
    Act7(L, T#150ms);
    Out3(R);
  END_STEP

  STEP St3:
    Act1(DS, T#175ms);
    Act3(P);
    Out1(SL, T#1s);
    Out7(L, T#0ms);
  END_STEP

  STEP St4:
    Act3(P);
    Act1(DS, T#70ms);
    Act2(L, T#1s500ms);
    Act8(L, T#150ms);
  END_STEP

  STEP St5:
    Act2(L, T#0ms);
    Act6(P);
  END_STEP

  STEP St6:
    Act6(DS, T#600ms);
    Act9(P);
    Act1(R);
    Act4(SD, T#600ms);
  END_STEP

  STEP St7:
    Out2(L, T#600ms);
    Act4(R);
  END_STEP

  STEP St8:
    Act10(SL, T#30ms);
    Out2(L, T#200ms);
  END_STEP

  STEP St9:
    Act5(L, T#1s);
    Act8(L, T#250ms);
    Act9(P);
    Act10(P);
    Act6(R);
  END_STEP

  STEP St10:
    Act10(SL, T#50ms);
    Out7(N);
  END_STEP

  STEP St11:
  END_STEP

  STEP St12:
    Out3(SD, T#600ms);
  END_STEP

  INITIAL_STEP St13:
    Act9(N);
    Out3(SD, T#200ms);
  END_STEP

  STEP St14:
    Out3(S);
  END_STEP

  STEP St15:
    Act1(N);
  END_STEP

  TRANSITION (PRIORITY := 4) FROM St0 TO St1
    := inE AND St0.T >= T#175ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inC;
  END_TRANSITION

  TRANSITION FROM St1 TO (St2, St3)
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM (St2, St4) TO St5
    := St2.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := ctd_3.Q OR St5.T >= T#1s;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := Out2 OR St7.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := NOT inF AND St9.T > T#120ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St10 TO St11
    := inB AND rs_4.Q1 OR NOT inD AND NOT inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St10 TO St9
    := inB AND St10.T >= T#500ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St6 TO St7
    := inB;
  END_TRANSITION

  TRANSITION FROM St8 TO St12
    := NOT inF XOR inE;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St6 TO St9
    := St6.T >= T#250ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := ctd_2.Q OR St11.T >= T#300ms;
  END_TRANSITION

  TRANSITION FROM St12 TO St0
    := inC AND St12.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := inB OR inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St14 TO St15
    := St14.T >= T#333ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St14 TO St14
    := inD AND inE;
  END_TRANSITION

  TRANSITION FROM St15 TO St13
    := inB AND St15.T > T#500ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St0 TO St0
    := inA AND ctd_2.CV >= (-13631);
  END_TRANSITION

  ACTION Act1:
    num3 := num3 + 2;
  END_ACTION

  ACTION Act2:
    flag2 := St10.T <= T#50ms;
  END_ACTION

  ACTION Act3:
    IF inA THEN
      num2 := num2 + 2;
    ELSIF inD THEN
      flag3 := NOT inE OR num1 = num3;
    ELSE
      num1 := numIn - 12;
    END_IF;
    num1 := -ctd_2.CV;
    tp_1(IN := St5.T >= T#250ms, PT := T#70ms, Q => tp_1_q, ET => tp_1_et);
    tp_1(IN := NOT inA, Q => tp_1_q, ET => tp_1_et);
    flag1 := ctd_3.Q;
  END_ACTION

  ACTION Act4:
    num3 := (ctd_3.CV MOD 6) + 7;
    num3 := (ctd_2.CV + (-32594)) * 4;
    span := St9.T + T#750ms;
  END_ACTION

  ACTION Act5:
    flag2 := NOT inB;
    ctd_2(CD := inA, LD := inD AND inF, PV := 1, Q => ctd_2_q, CV => ctd_2_cv);
  END_ACTION

  ACTION Act6:
    flag2 := tp_1.Q;
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act7:
    num2 := -num2;
  END_ACTION

  ACTION Act8:
    num2 := num2 + 100;
    ctd_2(CD := rs_4.Q1, LD := inF AND inA);
    ctd_2_q := ctd_2.Q;
    ctd_2_cv := ctd_2.CV;
  END_ACTION

  ACTION Act9:
    num3 := num3 + (num3 + 0);
    IF inF THEN
      num3 := (numIn MOD 4) + num1;
      num3 := num1 * 4;
    END_IF;
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act10:
    num1 := numIn / 2;
    IF ctd_2.Q THEN
      num3 := num1 + num1;
      flag2 := NOT inE OR rs_4.Q1;
    END_IF;
    ctd_3(CD := inA, LD := inF AND inD AND inE, PV := numIn MOD 6);
    ctd_3_q := ctd_3.Q;
    ctd_3_cv := ctd_3.CV;
  END_ACTION

  ACTION Always:
    ctd_3(CD := NOT inC, LD := inE AND inD AND inB);
    ctd_3_q := ctd_3.Q;
    ctd_3_cv := ctd_3.CV;
    rs_4(S := inB, R1 := rs_4.Q1);
    rs_4_q1 := rs_4.Q1;
  END_ACTION
END_PROGRAM
