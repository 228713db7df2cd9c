(* A random chart, seed 101600 *)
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
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    ctd_3_q : BOOL;
    ctd_3_cv : INT;
    span : TIME;
    ton_2_q : BOOL;
    ton_2_et : TIME;
    rs_1_q1 : BOOL;
    ctu_4_q : BOOL;
    ctu_4_cv : INT;
    rs_1 : RS;
    ton_2 : TON;
    ctd_3 : CTD;
    ctu_4 : CTU;
  END_VAR

  INITIAL_STEP St0:
    Always(S);
  END_STEP

  STEP St1:
    Out7(D, T#1s);
    Out4(L, T#600ms);
    Out6(R);
  END_STEP

  STEP St2:
  END_STEP

  STEP St3:
    Act10(P);
    Out5(S);
    Out3(SL, T#250ms);
  END_STEP

  STEP St4:
    Act12(R);
    Out7(N);
  END_STEP

  STEP St5:
    Out8(SL, T#1s200ms);
    Act1(SL, T#150ms);
    Out2(D, T#250ms);
  END_STEP

  STEP St6:
    Act6(L, T#30ms);
  END_STEP

  STEP St7:
    Out3(N);
    Act11(P);
    Out3(SL, T#0ms);
  END_STEP

  STEP St8:
    Out5(R);
    Out3(R);
  END_STEP

  STEP St9:
    Act3(DS, T#0ms);
    Out4(L, T#1s500ms);
  END_STEP

  STEP St10:
    Act4(S);
  END_STEP

  STEP St11:
    Act9(DS, T#750ms);
    Act8(N);
    Act4(R);
    Act5(SL, T#200ms);
  END_STEP

  STEP St12:
    Act8(N);
    Act3(R);
    Act9(R);
  END_STEP

  STEP St13:
    Act7(SL, T#200ms);
    Act11(P);
  END_STEP

  STEP St14:
    Out6(SD, T#1200ms);
    Out1(SD, T#300ms);
  END_STEP

  STEP St15:
    Out6(SD, T#50ms);
    Out1(P);
    Act10(N);
  END_STEP

  STEP St16:
    Act10(P);
    Out1(R);
    Act2(DS, T#50ms);
    Act12(SD, T#120ms);
  END_STEP

  STEP St17:
    Act12(SD, T#50ms);
    Act2(R);
  END_STEP

  STEP St18:
    Out8(D, T#100ms);
    Act8(R);
    Act5(SL, T#500ms);
  END_STEP

  STEP St19:
    Act6(R);
    Act12(SD, T#1200ms);
  END_STEP

  TRANSITION FROM St0 TO St1
    := (NOT inF) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := NOT inC;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inD AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St2 TO (St3, St6)
    := NOT inE;
  END_TRANSITION

  TRANSITION FROM (St5, St6) TO St7
    := NOT flag2 OR St5.T > T#175ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St9 TO St10
    := inF AND St9.T >= T#1200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St9 TO St9
    := NOT inB AND inF;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St7 TO St8
    := NOT inE AND ctu_4.CV = ctd_3.CV OR inE AND inC;
  END_TRANSITION

  TRANSITION FROM St8 TO St12
    := ctu_4.Q OR St8.T > T#600ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St7 TO St9
    := ton_2.Q OR St7.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := inD AND ctd_3.Q OR inB AND NOT inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St12 TO St13
    := inB AND St12.T > T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St12 TO St1
    := inF AND St12.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St13 TO St14
    := ctu_4.Q OR St13.T > T#30ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St14 TO St15
    := inC AND St14.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St15 TO St18
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St14 TO St16
    := inD AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St16 TO St18
    := NOT inD AND NOT flag2 OR inF AND inF;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St14 TO St17
    := NOT inE;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St17 TO St18
    := inA AND ton_2.Q OR inC AND inA;
  END_TRANSITION

  TRANSITION FROM St18 TO St19
    := inE;
  END_TRANSITION

  TRANSITION FROM St19 TO St0
    := inD XOR inE;
  END_TRANSITION

  ACTION Act7:
    num2 := num2 + 3;
    num2 := num2 + 3;
  END_ACTION

  ACTION Act1:
    IF numIn <= 0 THEN
      num2 := num2 + 3;
    ELSIF rs_1.Q1 THEN
      flag2 := NOT flag2;
    END_IF;
  END_ACTION

  ACTION Act5:
    flag1 := ton_2.Q;
  END_ACTION

  ACTION Act6:
    IF inB THEN
      num1 := -numIn;
    ELSIF NOT flag1 THEN
      ctd_3(CD := inC, LD := inE AND inD AND NOT inA, PV := 5, Q => ctd_3_q, CV => ctd_3_cv);
      num3 := num3 + 2;
    END_IF;
    IF ((numIn + ctu_4.CV) <> (-5)) XOR (rs_1.Q1) THEN
      num3 := ctd_3.CV + (num3 + ctd_3.CV);
    ELSE
      IF inE OR NOT inE THEN
        ton_2(IN := TRUE, PT := T#50ms);
        ton_2_q := ton_2.Q;
        ton_2_et := ton_2.ET;
      ELSE
        flag3 := NOT flag3;
        num1 := (num2 / 10) + 12;
      END_IF;
      num1 := ctd_3.CV - 12;
    END_IF;
  END_ACTION

  ACTION Act11:
    ctd_3(CD := St18.T < T#200ms, LD := inD AND inA, PV := 5);
    ctd_3_q := ctd_3.Q;
    ctd_3_cv := ctd_3.CV;
    ton_2(IN := inF, PT := T#1s);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
    num1 := num3 + (-2);
  END_ACTION

  ACTION Act2:
    flag1 := St9.T >= T#750ms OR ctd_3.CV < num1;
    IF ton_2.Q OR NOT inE THEN
      flag1 := ctu_4.Q;
    END_IF;
    IF NOT inB OR flag3 THEN
      num3 := num3 - num3;
      flag3 := ctu_4.Q OR St18.T >= T#750ms;
    ELSE
      num2 := -num3;
      ctd_3(CD := inC, LD := inA AND inF, PV := 2);
      ctd_3_q := ctd_3.Q;
      ctd_3_cv := ctd_3.CV;
    END_IF;
  END_ACTION

  ACTION Act4:
    span := St13.T + T#1500ms;
    num1 := num1 - 100;
    num2 := (num3 - 6) + ctu_4.CV;
    ton_2(IN := inC, Q => ton_2_q, ET => ton_2_et);
  END_ACTION

  ACTION Act10:
    ctd_3(CD := ctd_3.Q, LD := inB AND inD AND inB, PV := 3);
    ctd_3_q := ctd_3.Q;
    ctd_3_cv := ctd_3.CV;
    num2 := num2 + 7;
    num1 := num1 - 3;
  END_ACTION

  ACTION Act8:
    num1 := ctd_3.CV + 0;
    IF inC THEN
      num1 := (ctd_3.CV - 0) + 7;
      IF (numIn / (num2 MOD 4 + 5)) >= num2 OR inF THEN
        num2 := num2 + 1;
      END_IF;
    ELSIF rs_1.Q1 THEN
      num3 := num1 + (-ctu_4.CV);
      num2 := -num2;
    END_IF;
  END_ACTION

  ACTION Always:
    rs_1(S := inC, R1 := inC);
    rs_1_q1 := rs_1.Q1;
    ctd_3(CD := inD, LD := inB AND inD AND inB, PV := 1, Q => ctd_3_q, CV => ctd_3_cv);
    ctu_4(CU := NOT inD, R := inB AND inE, PV := 4);
    ctu_4_q := ctu_4.Q;
    ctu_4_cv := ctu_4.CV;
  END_ACTION

  ACTION Act3:
    num1 := num1 + 1;
    num2 := ctd_3.CV * 7;
  END_ACTION

  ACTION Act12:
    flag2 := NOT inF;
  END_ACTION

  ACTION Act9:
    IF (num1 >= num1) XOR ((ctd_3.CV - (-5)) <= (-3)) THEN
      flag1 := NOT inB AND ton_2.Q;
    END_IF;
    IF inB THEN
      num1 := num1 / 9;
    END_IF;
    IF flag1 THEN
      Out2 := (inE) XOR (ton_2.Q);
      flag3 := ctu_4.Q;
    ELSE
      num3 := num3 + 2;
    END_IF;
  END_ACTION
END_PROGRAM
