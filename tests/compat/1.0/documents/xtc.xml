<document><version>1</version><origin>xtc</origin>
  <attribute name="problem">complexity</attribute>
  <attribute name="@comment-author">tests &amp; checks</attribute>
  <attribute name="@comment-date">2020-02-29</attribute>
  <attribute name="comment">On the system,&#10;in two lines.</attribute>
  <attribute name="condition-type">join</attribute>
  <attribute name="strategy">innermost</attribute>
  <attribute name="start-terms">automaton</attribute>
  <attribute name="automaton">0 -&gt; q</attribute>
  <attribute name="status">yes</attribute>
  <attribute name="lower-bound">?</attribute>
  <attribute name="upper-bound">O(n^2)</attribute>
  <attribute name="@origtpdbfilename">one.trs</attribute>
  <attribute name="@origtpdbfilename">#two.trs</attribute>
  <attribute name="@author">tests</attribute>
  <attribute name="@date">2021-01-31</attribute>
  <attribute name="@note-author">checks</attribute>
  <attribute name="@note-date">2022-12-01</attribute>
  <attribute name="@note">On the problem.</attribute>
  <signature>
    <op name="&amp;"><arity>2</arity><attribute name="replacement-map"></attribute></op>
    <op name="0"/>
    <op name="&lt;"><arity>2</arity><attribute name="replacement-map">1 2</attribute></op>
    <op name="É"/>
    <op name="unused"><arity>3</arity></op>
    <variable name="x"><implicit>yes</implicit></variable>
    <variable name="y'"><implicit>yes</implicit></variable>
    <variable name="fun"><implicit>yes</implicit></variable></signature>
  <laws><origin>detected</origin><stated-by>1</stated-by><theory><law name="absorb-left" symbol="&amp;"><app name="0"/></law></theory></laws>
  <rule><left><app name="&amp;"><app name="0"/><var name="x"/></app></left><right><app name="0"/></right></rule>
  <rule><left><app name="&lt;"><var name="x"/><var name="y'"/></app></left><right><app name="É"/></right><condition><var name="x"/><app name="0"/></condition><condition><var name="y'"/><var name="fun"/></condition></rule>
  <rule><role>relative</role><left><var name="x"/></left><right><var name="y'"/></right></rule>
</document>
