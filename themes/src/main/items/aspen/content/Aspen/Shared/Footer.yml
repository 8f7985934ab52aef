---
ID: "d90116a2-a8e0-5822-b312-148341832fa7"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "a7b18c49-313b-56d1-a70e-7f73887e150b"
Path: /sitecore/content/Aspen/Shared/Footer
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ac23c789-c7f4-5c66-a7f0-6965596c7dfc"
      Hint: Name
      Value: أسبن
    - ID: "be5d7836-7334-5a4b-903b-b4333cf0fe62"
      Hint: Small Print
      Value: أسبن شركة خيالية، وهذا هو الموقع النموذجي لنظام باندو.
    - ID: "c5ac06c8-ac81-59de-92c1-002481a634cb"
      Hint: Tagline
      Value: أكواخ وجولات وأخشاب من غابة واحدة نعتني بها.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ac23c789-c7f4-5c66-a7f0-6965596c7dfc"
      Hint: Name
      Value: Aspen
    - ID: "be5d7836-7334-5a4b-903b-b4333cf0fe62"
      Hint: Small Print
      Value: Aspen er et opdigtet firma. Dette er Pandos eksempelsite.
    - ID: "c5ac06c8-ac81-59de-92c1-002481a634cb"
      Hint: Tagline
      Value: Hytter, ture og træ fra én velpasset skov.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "ac23c789-c7f4-5c66-a7f0-6965596c7dfc"
      Hint: Name
      Value: Aspen
    - ID: "be5d7836-7334-5a4b-903b-b4333cf0fe62"
      Hint: Small Print
      Value: Aspen is an invented company. This is Pando’s sample site.
    - ID: "c5ac06c8-ac81-59de-92c1-002481a634cb"
      Hint: Tagline
      Value: "Cabins, walks and timber from one well-kept forest."
