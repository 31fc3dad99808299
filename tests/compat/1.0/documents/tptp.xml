<document><version>1</version><origin>tptp</origin>
  <signature>
    <op name="p"><attribute name="predicate">yes</attribute></op>
    <op name="q"><attribute name="predicate">yes</attribute></op>
    <op name="r"><attribute name="predicate">yes</attribute></op>
    <op name="s"><arity>1</arity><attribute name="predicate">yes</attribute></op>
    <op name="a"/>
    <op name="f"><arity>1</arity></op>
    <op name="A b"/>
    <op name="0"/>
    <op name="*"><arity>2</arity></op>
    <op name="g"><arity>1</arity></op>
    <builtin name="&amp;"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="=&gt;"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="|"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="&lt;="><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="&lt;~&gt;"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="$true"><implicit>yes</implicit></builtin>
    <builtin name="~&amp;"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="~|"><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="&lt;=&gt;"><arity>2</arity><implicit>yes</implicit></builtin>
    <variable name="X"><implicit>yes</implicit></variable>
    <builtin name="="><arity>2</arity><implicit>yes</implicit></builtin>
    <builtin name="~"><arity>1</arity><implicit>yes</implicit></builtin>
    <binder name="?"><arity>2</arity><implicit>yes</implicit></binder>
    <binder name="!"><arity>2</arity><implicit>yes</implicit></binder>
    <builtin name="$false"><implicit>yes</implicit></builtin>
    <literal name="&quot;apple&quot;"><implicit>yes</implicit></literal>
    <literal name="&quot;pear \&quot;x\&quot;&quot;"><implicit>yes</implicit></literal>
    <variable name="Y"><implicit>yes</implicit></variable></signature>
  <laws><origin>detected</origin><stated-by>4</stated-by><theory><law name="absorb-right" symbol="*"><app name="0"/></law></theory></laws>
  <laws><origin>builtin</origin><theory><law name="assoc" symbol="&amp;"/><law name="comm" symbol="&amp;"/><law name="absorb" symbol="&amp;"><app name="$false"/></law><law name="assoc" symbol="|"/><law name="comm" symbol="|"/><law name="absorb" symbol="|"><app name="$true"/></law><law name="absorb-right" symbol="=&gt;"><app name="$true"/></law><law name="absorb-left" symbol="&lt;="><app name="$true"/></law><law name="assoc" symbol="&lt;=&gt;"/><law name="comm" symbol="&lt;=&gt;"/><law name="assoc" symbol="&lt;~&gt;"/><law name="comm" symbol="&lt;~&gt;"/><law name="comm" symbol="~|"/><law name="comm" symbol="~&amp;"/><law name="comm" symbol="="/></theory></laws>
  <formula><name>connectives</name><role>axiom</role><term><app name="&lt;=&gt;"><app name="|"><app name="|"><app name="&amp;"><app name="&amp;"><app name="p"/><app name="q"/></app><app name="r"/></app><app name="=&gt;"><app name="p"/><app name="q"/></app></app><app name="&lt;="><app name="p"/><app name="q"/></app></app><app name="~|"><app name="&lt;~&gt;"><app name="p"/><app name="q"/></app><app name="~&amp;"><app name="p"/><app name="$true"/></app></app></app></term><attribute name="language">fof</attribute></formula>
  <formula><name>scope</name><role>axiom</role><term><app name="!"><var name="X"/><app name="&amp;"><app name="s"><var name="X"/></app><app name="?"><var name="X"/><app name="~"><app name="="><var name="X"/><app name="f"><app name="a"/></app></app></app></app></app></app></term><attribute name="language">fof</attribute></formula>
  <formula><name>7</name><role>hypothesis</role><term><app name="|"><app name="|"><app name="~"><app name="s"><var name="X"/></app></app><app name="~"><app name="="><app name="f"><var name="X"/></app><app name="A b"/></app></app></app><app name="$false"/></app></term><attribute name="language">cnf</attribute><attribute name="annotations">file('here.p', seven), [note('it\'s')]</attribute></formula>
  <formula><name>two words</name><role>lemma</role><term><app name="="><app name="*"><var name="X"/><app name="0"/></app><app name="0"/></app></term><attribute name="language">cnf</attribute></formula>
  <formula><name>objects</name><role>axiom</role><term><app name="~"><app name="="><app name="g"><app name="&quot;apple&quot;"/></app><app name="g"><app name="&quot;pear \&quot;x\&quot;&quot;"/></app></app></app></term><attribute name="language">fof</attribute></formula>
  <formula><name>goal</name><role>conjecture</role><term><app name="?"><var name="Y"/><app name="s"><var name="Y"/></app></app></term><attribute name="language">fof</attribute></formula>
</document>
