---
ID: "9aefa6db-0378-5a1c-b1f6-176d0272bf74"
Parent: "9cad135d-e682-53b6-b700-ca5b4dddd79e"
Template: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Guest book/July
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 760
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: يوليو
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: جئنا بستة كتب ولم نقرأ منها شيئًا. شغلتنا البحيرة.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: كوخ الشاطئ
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: Juli
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Vi havde seks bøger med og læste ingen af dem. Der skete hele tiden noget på søen.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Søhytten
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: July
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: We brought six books and read none of them. The lake kept doing things.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Shore Cabin
