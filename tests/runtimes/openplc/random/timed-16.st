(* A random chart, seed 101500 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
    delayIn : TIME;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL := TRUE;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL := TRUE;
    Out8 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT := -3;
    sr_1_q1 : BOOL;
    ctu_2_q : BOOL;
    ctu_2_cv : INT;
    tp_3_q : BOOL;
    tp_3_et : TIME;
    ftrig_4_q : BOOL;
    sr_1 : SR;
    ctu_2 : CTU;
    tp_3 : TP;
    ftrig_4 : F_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Out7(N);
    Act5(R);
    Act8(S);
    Act11(R);
    Out3(DS, T#150ms);
    Always(S);
  END_STEP

  STEP St1:
    Out7(N);
    Out6(P);
  END_STEP

  STEP St2:
    Act11(P);
    Act1(L, T#0ms);
  END_STEP

  STEP St3:
    Act1(R);
    Act8(SL, T#600ms);
    Out3(DS, delayIn);
    Act5(DS, T#0ms);
    Out2(S);
  END_STEP

  STEP St4:
    Act6(SL, delayIn);
    Out2(R);
    Act8(DS, T#150ms);
  END_STEP

  STEP St5:
  END_STEP

  STEP St6:
  END_STEP

  STEP St7:
  END_STEP

  STEP St8:
    Out4(DS, T#30ms);
    Out2(P);
    Act10(SL, T#750ms);
    Out8(L, T#600ms);
  END_STEP

  STEP St9:
    Act4(SD, T#400ms);
    Act7(SL, T#1s200ms);
    Act8(R);
    Out5(L, T#175ms);
    Out4(R);
    Out8(L, T#0ms);
    Act10(SL, delayIn);
  END_STEP

  STEP St10:
    Act5(L, T#400ms);
    Out3(R);
  END_STEP

  STEP St11:
  END_STEP

  STEP St12:
  END_STEP

  STEP St13:
    Act6(SL, T#200ms);
  END_STEP

  STEP St14:
  END_STEP

  STEP St15:
    Act9(SL, T#120ms);
    Act10(SL, delayIn);
  END_STEP

  STEP St16:
    Act2(P);
    Act9(R);
    Act10(R);
  END_STEP

  STEP St17:
    Act4(R);
    Act11(SD, T#30ms);
    Act2(R);
  END_STEP

  STEP St18:
    Act3(D, delayIn);
    Out1(N);
    Act11(N);
    Out7(N);
  END_STEP

  TRANSITION FROM St1 TO St2
    := St1.T >= T#175ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St4 TO St5
    := inD XOR NOT inF;
  END_TRANSITION

  TRANSITION FROM St5 TO St7
    := NOT inD AND Out8 OR NOT inA AND NOT inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St4 TO St6
    := inF OR inF;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := St6.T >= T#333ms;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St4)
    := (St0.T >= T#50ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM (St3, St7) TO St8
    := inD;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := flag1 OR St9.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := inB AND St11.T >= T#120ms;
  END_TRANSITION

  TRANSITION FROM St12 TO St13
    := St12.T > T#200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St8 TO St9
    := NOT inF OR inC;
  END_TRANSITION

  TRANSITION FROM St10 TO St14
    := NOT inC AND St10.T >= T#250ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St8 TO St11
    := St8.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := inA;
  END_TRANSITION

  TRANSITION FROM St14 TO (St15, St16, St17)
    := inE AND St14.T > T#300ms;
  END_TRANSITION

  TRANSITION FROM (St15, St16, St17) TO St18
    := inD OR inD;
  END_TRANSITION

  TRANSITION FROM St18 TO St0
    := inD XOR inB;
  END_TRANSITION

  ACTION Act1:
    IF ftrig_4.Q THEN
      num2 := num2 + 7;
      num2 := (num3 * 3) - (ctu_2.CV + numIn);
    ELSE
      flag1 := NOT (num3 < (-3) AND inF);
    END_IF;
  END_ACTION

  ACTION Act2:
    flag2 := NOT inB AND sr_1.Q1;
    IF (-num3) > num2 AND ctu_2.Q THEN
      num2 := num2 - ctu_2.CV;
      num2 := (-numIn) + 12834;
    ELSIF (Out8) XOR (Out4) THEN
      num1 := numIn * 8;
    END_IF;
  END_ACTION

  ACTION Act3:
    Out6 := NOT inA OR NOT inB;
    num2 := (num1 / (ctu_2.CV MOD 4 + 5)) + (ctu_2.CV + num3);
  END_ACTION

  ACTION Act4:
    sr_1(S1 := NOT inC, R := inB);
    sr_1_q1 := sr_1.Q1;
    num1 := num1 + 100;
    num3 := num3 + 3;
  END_ACTION

  ACTION Act5:
    num1 := -numIn;
    num1 := ctu_2.CV - 1;
    IF (num2 + 3) < num3 OR (num3 - ctu_2.CV) >= ctu_2.CV THEN
      num2 := num2 + 1;
    END_IF;
  END_ACTION

  ACTION Act6:
    flag2 := inF OR inD;
    flag1 := NOT (inD AND num3 <> 1);
    IF (num2 + 0) >= num3 OR numIn < 1 THEN
      Out5 := (NOT flag1) XOR (inC);
      flag1 := (inC) XOR (flag1);
    END_IF;
  END_ACTION

  ACTION Act7:
    num1 := -num1;
    num2 := num2 - 1;
  END_ACTION

  ACTION Act8:
    flag1 := NOT (sr_1.Q1 AND inE);
    num2 := num2 + 1;
  END_ACTION

  ACTION Act9:
    IF NOT (inE AND Out6) THEN
      IF inF OR NOT inC THEN
        num3 := (num2 * num3) - (numIn + num1);
      END_IF;
    ELSE
      flag2 := inB;
    END_IF;
    tp_3(IN := inC, PT := T#250ms);
    tp_3_q := tp_3.Q;
    tp_3_et := tp_3.ET;
  END_ACTION

  ACTION Act10:
    num1 := (num2 + num1) + (-3);
    num2 := num2 - 100;
    IF NOT inB THEN
      IF tp_3.Q THEN
        num3 := num3 + 9000;
      END_IF;
      num1 := num1 - 9000;
    END_IF;
    ctu_2(CU := inC, R := inE AND inD AND inE, PV := numIn MOD 6);
    ctu_2_q := ctu_2.Q;
    ctu_2_cv := ctu_2.CV;
  END_ACTION

  ACTION Act11:
    sr_1(S1 := inD, R := inB);
    sr_1_q1 := sr_1.Q1;
    num3 := num2 * 4;
  END_ACTION

  ACTION Always:
    sr_1(S1 := NOT inD, R := inB);
    sr_1_q1 := sr_1.Q1;
    ftrig_4(CLK := inC, Q => ftrig_4_q);
  END_ACTION
END_PROGRAM
