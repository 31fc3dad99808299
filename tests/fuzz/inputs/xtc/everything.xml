<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="xtcHTML.xsl"?>
<problem type="complexity">
  <trs>
    <rules>
      <rule>
        <lhs><funapp><name>&amp;</name>
          <arg><funapp><name>0</name></funapp></arg><arg><var>x</var></arg></funapp></lhs>
        <rhs><funapp><name>0</name></funapp></rhs>
      </rule>
      <rule>
        <lhs><funapp><name>&lt;</name><arg><var>x</var></arg><arg><var>y'</var></arg></funapp></lhs>
        <rhs><funapp><name>É</name></funapp></rhs>
        <conditions>
          <condition><lhs><var>x</var></lhs><rhs><funapp><name>0</name></funapp></rhs></condition>
          <condition><lhs><var>y'</var></lhs><rhs><var>fun</var></rhs></condition>
        </conditions>
      </rule>
      <relrules>
        <rule><lhs><var>x</var></lhs><rhs><var>y'</var></rhs></rule>
      </relrules>
    </rules>
    <signature>
      <funcsym><name>&amp;</name><arity>2</arity><replacementmap/></funcsym>
      <funcsym><name>0</name><arity>0</arity></funcsym>
      <funcsym><name>&lt;</name><arity>2</arity>
        <replacementmap><entry>1</entry><entry>2</entry></replacementmap></funcsym>
      <funcsym><name>É</name><arity>0</arity></funcsym>
      <funcsym><name>unused</name><arity>3</arity></funcsym>
    </signature>
    <comment author="tests &amp; checks" date="2020-02-29">On the system,
in two lines.</comment>
    <conditiontype>JOIN</conditiontype>
  </trs>
  <strategy>INNERMOST</strategy>
  <startterm><automaton><automatonstuff>0 -> q</automatonstuff></automaton></startterm>
  <status><yes><lowerbound>?</lowerbound><upperbound>O(n^2)</upperbound></yes></status>
  <metainformation>
    <originalfilename>one.trs</originalfilename>
    <originalfilename>#two.trs</originalfilename>
    <author>tests</author>
    <date>2021-01-31</date>
    <comment author="checks" date="2022-12-01">On the problem.</comment>
  </metainformation>
</problem>
