(* A random chart, seed 101800 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
    Out9 : BOOL;
    Out10 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    num1 : INT := 12;
    num2 : INT := 11;
    num3 : INT;
    span : TIME;
    rs_2_q1 : BOOL;
    ctd_5_q : BOOL;
    ctd_5_cv : INT;
    tp_3_q : BOOL;
    tp_3_et : TIME;
    ctd_1_q : BOOL;
    ctd_1_cv : INT;
    ton_4_q : BOOL;
    ton_4_et : TIME;
    ctd_1 : CTD;
    rs_2 : RS;
    tp_3 : TP;
    ton_4 : TON;
    ctd_5 : CTD;
  END_VAR

  INITIAL_STEP St0:
    Act1(N);
    Out3(S);
    Out4(DS, T#0ms);
    Always(S);
  END_STEP

  STEP St1:
    Out4(DS, T#120ms);
    Out4(N);
    Out10(DS, T#1s);
    Out3(S);
  END_STEP

  STEP St2:
  END_STEP

  STEP St3:
    Act13(SD, T#0ms);
    Act5(R);
  END_STEP

  STEP St4:
    Out5(N);
  END_STEP

  STEP St5:
    Out3(R);
  END_STEP

  STEP St6:
    Out9(SD, T#0ms);
  END_STEP

  STEP St7:
    Out9(R);
    Act6(SD, T#200ms);
    Out6(L, T#100ms);
    Act6(SD, T#200ms);
    Act4(D, T#200ms);
    Act11(S);
  END_STEP

  STEP St8:
    Act11(R);
    Out6(R);
    Act6(SD, T#30ms);
    Act4(D, T#1s500ms);
    Out1(N);
  END_STEP

  STEP St9:
    Out5(N);
  END_STEP

  STEP St10:
    Act10(N);
    Out4(R);
  END_STEP

  STEP St11:
    Out2(SD, T#200ms);
    Act7(SL, T#50ms);
  END_STEP

  STEP St12:
    Act14(N);
    Out10(R);
    Out2(SD, T#500ms);
  END_STEP

  STEP St13:
    Act9(SL, T#100ms);
    Act14(N);
    Act2(N);
  END_STEP

  STEP St14:
    Out8(N);
    Act14(R);
    Act9(SL, T#250ms);
    Out7(P);
  END_STEP

  STEP St15:
    Act3(DS, T#200ms);
  END_STEP

  STEP St16:
    Act3(R);
    Act1(N);
    Act8(L, T#70ms);
  END_STEP

  STEP St17:
    Act8(R);
  END_STEP

  STEP St18:
    Act13(R);
    Act6(R);
    Out10(S);
  END_STEP

  STEP St19:
  END_STEP

  STEP St20:
    Act5(L, T#1200ms);
  END_STEP

  STEP St21:
    Out8(N);
    Out5(N);
    Out2(R);
  END_STEP

  STEP St22:
    Act12(D, T#300ms);
    Out8(N);
    Out3(R);
  END_STEP

  STEP St23:
    Out2(SD, T#70ms);
    Act1(R);
  END_STEP

  TRANSITION FROM St6 TO (St7, St10)
    := inA AND ctd_5.Q OR inB AND NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St8 TO St9
    := inA AND inA;
  END_TRANSITION

  TRANSITION FROM St23 TO St0
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St12 TO St13
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := NOT inB AND St15.T > T#70ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := inA;
  END_TRANSITION

  TRANSITION FROM St3 TO St6
    := inC AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St5 TO St13
    := inC AND St5.T >= T#1500ms;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := NOT Out8 OR St10.T >= T#175ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := tp_3.Q OR St2.T >= T#150ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St20 TO St22
    := ctd_1.CV < num3 OR St20.T >= T#200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO St1
    := (inC) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St20 TO St21
    := inD;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := inD AND St7.T >= T#300ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St21 TO St23
    := inC AND NOT flag1 OR NOT inB AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St8 TO St8
    := inA AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St14 TO St16
    := St14.T >= T#600ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St0 TO St2
    := (NOT inB AND tp_3.Q OR NOT inB AND inA) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St17 TO (St18, St19)
    := inB AND ctd_5.Q OR inA AND inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St22 TO St23
    := inC AND St22.T >= T#175ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St13 TO St15
    := inD AND St13.T > T#500ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := St4.T >= T#333ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM (St9, St11) TO St12
    := inC AND NOT Out10 OR inB AND inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St0 TO St3
    := (inA AND NOT flag1 OR inA AND inD) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inC AND inB;
  END_TRANSITION

  TRANSITION FROM St16 TO St17
    := inD AND ton_4.Q OR inA AND inC;
  END_TRANSITION

  TRANSITION FROM (St18, St19) TO St20
    := inD AND Out7 OR inD AND inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St13 TO St14
    := NOT inA;
  END_TRANSITION

  ACTION Always:
    rs_2(S := NOT inB, R1 := NOT inA);
    rs_2_q1 := rs_2.Q1;
    ctd_5(CD := inD, LD := inC AND inB, PV := 4);
    ctd_5_q := ctd_5.Q;
    ctd_5_cv := ctd_5.CV;
  END_ACTION

  ACTION Act6:
    rs_2(S := inA, R1 := inD, Q1 => rs_2_q1);
    num3 := num2 - 4;
    flag1 := NOT (inA AND St12.T > T#50ms);
  END_ACTION

  ACTION Act13:
    num3 := (numIn + (-9339)) / (num3 MOD 4 + 5);
    num3 := (num3 * 7) + num1;
  END_ACTION

  ACTION Act14:
    flag1 := inC;
    ctd_5(CD := NOT inA, LD := inD AND inA AND inC, PV := 1);
    ctd_5_q := ctd_5.Q;
    ctd_5_cv := ctd_5.CV;
  END_ACTION

  ACTION Act11:
    flag2 := NOT flag2;
    tp_3(IN := inC, PT := T#1500ms);
    tp_3_q := tp_3.Q;
    tp_3_et := tp_3.ET;
    span := St5.T + St21.T;
  END_ACTION

  ACTION Act10:
    flag1 := ctd_5.Q OR NOT inC;
  END_ACTION

  ACTION Act8:
    num2 := num2 + 2;
    num2 := numIn / (ctd_1.CV MOD 4 + 5);
  END_ACTION

  ACTION Act1:
    num3 := (num3 * 5) MOD 8;
  END_ACTION

  ACTION Act7:
    num1 := (-num3) * 5;
    ctd_5(CD := inC, LD := inA AND inB AND inC, PV := 1, Q => ctd_5_q, CV => ctd_5_cv);
    num3 := ctd_5.CV + numIn;
  END_ACTION

  ACTION Act9:
    num2 := (ctd_1.CV - num3) + (num1 - num3);
    num2 := num2 + (-2);
    num2 := (ctd_5.CV + num2) + num1;
  END_ACTION

  ACTION Act5:
    span := St6.T + St4.T;
    num2 := ctd_1.CV + 0;
    flag1 := (Out1) XOR (inC);
    ctd_1(CD := inC, LD := inD AND inB, PV := 5);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    tp_3(IN := inA);
    tp_3_q := tp_3.Q;
    tp_3_et := tp_3.ET;
    ton_4(IN := TRUE, PT := T#0ms, Q => ton_4_q, ET => ton_4_et);
  END_ACTION

  ACTION Act3:
    num3 := ctd_5.CV MOD 3;
    num3 := num3 - 3;
    num2 := numIn / 4;
  END_ACTION

  ACTION Act12:
    num3 := (num3 - num2) + (num3 - 3);
  END_ACTION

  ACTION Act4:
    IF NOT inD OR inC THEN
      num3 := (ctd_5.CV / 3) / 11;
      num2 := -ctd_5.CV;
    ELSIF (inA) XOR (ctd_1.Q) THEN
      num1 := num1 + 9000;
    END_IF;
  END_ACTION

  ACTION Act2:
    flag2 := (ctd_1.CV MOD 3) <= num2;
    num3 := num1 MOD 5;
  END_ACTION
END_PROGRAM
