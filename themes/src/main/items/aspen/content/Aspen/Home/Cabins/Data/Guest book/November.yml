---
ID: "d6871625-d455-52c7-88e2-024580123a22"
Parent: "9cad135d-e682-53b6-b700-ca5b4dddd79e"
Template: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Guest book/November
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 770
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: نوفمبر
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: عددنا أحد عشر شهابًا وبومة واحدة دون أن نغادر السرير.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: كوخ النجوم
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: November
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Talte elleve stjerneskud og én ugle uden at forlade sengen.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Stjernehytten
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: November
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Counted eleven shooting stars and one owl, all without leaving the bed.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Star Cabin
